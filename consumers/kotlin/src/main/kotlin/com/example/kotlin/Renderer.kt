package com.example.kotlin

interface Renderer
