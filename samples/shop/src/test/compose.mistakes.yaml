services:
  shop:
    environment:
      SPRING_TASK_SCHEDULING_POOL_SIZE: 0
      SHOP_REGOIN: us
