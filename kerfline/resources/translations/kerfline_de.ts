<TS><extra-origin>Model-translated: a language model wrote this translation, and no native speaker has checked it.</extra-origin></TS>
