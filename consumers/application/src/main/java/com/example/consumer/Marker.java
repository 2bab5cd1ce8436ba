package com.example.consumer;

/** A bean whose name says which condition held. */
record Marker() {}
