"""Forms, dialogs and styling that know no document."""
