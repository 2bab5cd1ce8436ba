services:
  shop:
    image: shop
    environment: [SHOP_ZONE=Europe/Paris]
  outlet:
    image: shop
    environment: [SHOP_ZONE=Europe/Pariss]
