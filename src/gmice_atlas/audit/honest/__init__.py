"""What honest fits could give, where a paper does not print all that is needed to repeat one."""
