"""From the intensities at which limits are reached to lognormal curves and annual rates. Only statistics."""
