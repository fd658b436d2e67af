-- Prisma cannot describe a full-text index, so this migration is written by hand.
CREATE VIRTUAL TABLE "SearchIndex" USING fts5(
    "titles", "people", content = 'SearchEntry', content_rowid = 'id', tokenize = 'trigram case_sensitive 1'
);

CREATE TRIGGER "SearchEntry_insert" AFTER INSERT ON "SearchEntry" BEGIN
    INSERT INTO "SearchIndex" (rowid, "titles", "people") VALUES (new."id", new."titles", new."people");
END;

CREATE TRIGGER "SearchEntry_delete" AFTER DELETE ON "SearchEntry" BEGIN
    INSERT INTO "SearchIndex" ("SearchIndex", rowid, "titles", "people")
    VALUES ('delete', old."id", old."titles", old."people");
END;

CREATE TRIGGER "SearchEntry_update" AFTER UPDATE ON "SearchEntry" BEGIN
    INSERT INTO "SearchIndex" ("SearchIndex", rowid, "titles", "people")
    VALUES ('delete', old."id", old."titles", old."people");
    INSERT INTO "SearchIndex" (rowid, "titles", "people") VALUES (new."id", new."titles", new."people");
END;
