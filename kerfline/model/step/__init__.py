"""Plain STEP (AP203, AP214, AP242): products, their shapes, colours and units."""
