image: shop:0.1.0
region: eu
# The Secret that an operator supplies, with the key api-key.
cardSecret: shop-card
