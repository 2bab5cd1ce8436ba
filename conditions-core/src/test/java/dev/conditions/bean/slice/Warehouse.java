package dev.conditions.bean.slice;

import org.springframework.stereotype.Component;

@Component
class Warehouse extends Shop.Part {}
