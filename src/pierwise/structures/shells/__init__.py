"""A pipe pier as chapter 4 of Tsuboi et al. (2007) models it, with shells that can buckle."""
