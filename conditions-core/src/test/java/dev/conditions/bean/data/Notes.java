package dev.conditions.bean.data;

interface Notes extends org.springframework.data.repository.CrudRepository<EventualDataTests.Note, Long> {}
