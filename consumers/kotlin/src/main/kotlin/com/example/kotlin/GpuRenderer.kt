package com.example.kotlin

import dev.conditions.logic.ConditionalOnAny
import dev.conditions.logic.When
import dev.conditions.property.ConditionalOnFeature
import dev.conditions.system.ConditionalOnSystem
import dev.conditions.system.ConditionalOnSystem.SystemType
import org.springframework.stereotype.Component

@Component
@ConditionalOnAny(
    When(system = [ConditionalOnSystem(SystemType.MAC)]),
    When(feature = [ConditionalOnFeature("app.gpu")]),
)
class GpuRenderer : Renderer
