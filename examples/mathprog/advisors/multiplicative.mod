# The highest sum of products, which favours pairs that both sides like
objective score_product;
