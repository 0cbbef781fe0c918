"""The procedure of chapter 4 of Tsuboi et al. (2007): a pipe pier's shells are driven until they buckle."""
