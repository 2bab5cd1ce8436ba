package com.example.kotlin

import dev.conditions.system.ConditionalOnSystem
import dev.conditions.system.ConditionalOnSystem.SystemType
import org.springframework.stereotype.Component

@Component
@ConditionalOnSystem(SystemType.MAC)
class Launchd
