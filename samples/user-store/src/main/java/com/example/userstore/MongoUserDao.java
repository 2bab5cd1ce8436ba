package com.example.userstore;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.ReplaceOptions;
import com.mongodb.client.model.Sorts;
import java.util.ArrayList;
import java.util.List;
import org.bson.Document;

/** Keeps users in a MongoDB collection. */
final class MongoUserDao implements UserDao {

    private final MongoCollection<Document> users;

    MongoUserDao(MongoDatabase database) {
        this.users = database.getCollection("users");
    }

    @Override
    public String database() {
        return "MongoDB";
    }

    @Override
    public void save(User user) {
        users.replaceOne(
                Filters.eq(user.email()),
                new Document("_id", user.email()).append("name", user.name()),
                new ReplaceOptions().upsert(true));
    }

    @Override
    public List<User> findAll() {
        return users.find()
                .sort(Sorts.ascending("_id"))
                .map(user -> new User(user.getString("_id"), user.getString("name")))
                .into(new ArrayList<>());
    }
}
