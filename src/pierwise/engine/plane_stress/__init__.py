"""Linear plane stress, for waves that run up a pier. The elements are scikit-fem's."""
