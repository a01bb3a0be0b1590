-- +goose Up
CREATE TABLE locks (
    dictionary_id bigint REFERENCES dictionaries ON DELETE CASCADE,
    key           text COLLATE "C",
    user_id       bigint NOT NULL REFERENCES users ON DELETE CASCADE,
    since         timestamptz NOT NULL DEFAULT now(),
    expires_at    timestamptz NOT NULL,
    PRIMARY KEY (dictionary_id, key)
);

-- A row for each open page.
CREATE TABLE presence (
    page          text PRIMARY KEY,
    dictionary_id bigint NOT NULL REFERENCES dictionaries ON DELETE CASCADE,
    key           text NOT NULL,
    user_id       bigint NOT NULL REFERENCES users ON DELETE CASCADE,
    expires_at    timestamptz NOT NULL
);

-- NOTIFY only says that there is something new here, so that a server or a
-- browser that was cut off can read what it missed.
CREATE TABLE events (
    id         bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    at         timestamptz NOT NULL DEFAULT now(),
    type       text NOT NULL,
    dictionary text NOT NULL,
    key        text NOT NULL,
    login      text NOT NULL,
    version    integer NOT NULL
);
