package com.example.shop.premium;

import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** On other plans the endpoint does not exist. */
@RestController
@ConditionalOnPlan({"premium", "enterprise"})
class RecommendationController {

    private final Recommender recommender;

    RecommendationController(Recommender recommender) {
        this.recommender = recommender;
    }

    @GetMapping("/recommendations/{word}")
    List<String> recommend(@PathVariable String word) {
        return recommender.similarTo(word);
    }
}
