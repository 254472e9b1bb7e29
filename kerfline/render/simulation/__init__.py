"""A simulation as pictures: stock, tool and paths at any moment."""
