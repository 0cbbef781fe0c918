"""A nonlinear 3D frame solver that runs one case in each SIMD lane. SI arrays in, SI arrays out."""
