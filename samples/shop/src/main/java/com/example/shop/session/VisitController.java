package com.example.shop.session;

import jakarta.servlet.http.HttpSession;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Counts the visits of one session. */
@RestController
class VisitController {

    @GetMapping("/visits")
    int visit(HttpSession session) {
        int visits = session.getAttribute("visits") instanceof Integer earlier ? earlier + 1 : 1;
        session.setAttribute("visits", visits);
        return visits;
    }
}
