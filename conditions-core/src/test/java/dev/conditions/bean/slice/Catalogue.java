package dev.conditions.bean.slice;

import dev.conditions.bean.ConditionalOnEventualBean;
import org.springframework.stereotype.Component;

@Component
@ConditionalOnEventualBean(Shop.class)
class Catalogue extends Shop.Part {}
