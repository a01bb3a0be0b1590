-- +goose Up
-- How a user has arranged their pages of a dictionary.
CREATE TABLE preferences (
    user_id       bigint REFERENCES users ON DELETE CASCADE,
    dictionary_id bigint REFERENCES dictionaries ON DELETE CASCADE,
    name          text,
    items         text[] NOT NULL,
    PRIMARY KEY (user_id, dictionary_id, name)
);

-- A user's lists of entries: each is a query, or else keys.
CREATE TABLE lists (
    user_id       bigint REFERENCES users ON DELETE CASCADE,
    dictionary_id bigint REFERENCES dictionaries ON DELETE CASCADE,
    name          text,
    query         text NOT NULL,
    keys          text[] NOT NULL,
    PRIMARY KEY (user_id, dictionary_id, name)
);
