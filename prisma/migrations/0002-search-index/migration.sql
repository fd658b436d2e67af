-- Prisma cannot describe a full-text index, a trigger or a partial index, so this migration is written by hand.

-- Given an index on the whole column, SQLite would look for one work's file among all that are not missing.
CREATE INDEX "MediaFile_missing" ON "MediaFile" ("id") WHERE "missing" = 1;

-- Says which entries have a trigram, but not where, which halves the cost of writing. See server/db/search-index.ts.
CREATE VIRTUAL TABLE "SearchIndex" USING fts5(
    "titles", "people", content = 'SearchEntry', content_rowid = 'id', tokenize = 'trigram case_sensitive 1',
    detail = none, columnsize = 0
);

CREATE TRIGGER "SearchEntry_insert" AFTER INSERT ON "SearchEntry" BEGIN
    INSERT INTO "SearchIndex" (rowid, "titles", "people") VALUES (new."id", new."titles", new."people");
END;

CREATE TRIGGER "SearchEntry_delete" AFTER DELETE ON "SearchEntry" BEGIN
    INSERT INTO "SearchIndex" ("SearchIndex", rowid, "titles", "people")
    VALUES ('delete', old."id", old."titles", old."people");
END;

CREATE TRIGGER "SearchEntry_update" AFTER UPDATE OF "id", "titles", "people" ON "SearchEntry" BEGIN
    INSERT INTO "SearchIndex" ("SearchIndex", rowid, "titles", "people")
    VALUES ('delete', old."id", old."titles", old."people");
    INSERT INTO "SearchIndex" (rowid, "titles", "people") VALUES (new."id", new."titles", new."people");
END;

-- Cohorts: works that are alike in all that decides who sees them. See server/db/cohorts.ts.
CREATE TABLE "Cohort" ("id" INTEGER PRIMARY KEY, "traits" TEXT NOT NULL UNIQUE);

CREATE TABLE "CohortTally" (
    "cohortId" INTEGER NOT NULL, "initial" TEXT NOT NULL, "count" INTEGER NOT NULL, PRIMARY KEY ("cohortId", "initial")
) WITHOUT ROWID;

-- A new work enters these just once, when it gets its cohort.
CREATE INDEX "Work_by_addedAt" ON "Work" ("kind", "present", "addedAt", "id", "cohortId") WHERE "cohortId" IS NOT NULL;
CREATE INDEX "Work_by_sortYear" ON "Work" ("kind", "present", "sortYear", "id", "cohortId") WHERE "cohortId" IS NOT NULL;
CREATE INDEX "Work_by_rating" ON "Work" ("kind", "present", "rating", "id", "cohortId") WHERE "cohortId" IS NOT NULL;
CREATE INDEX "Work_by_position" ON "Work" ("kind", "present", "position", "id", "cohortId") WHERE "cohortId" IS NOT NULL;
CREATE INDEX "Work_by_datePosition" ON "Work" ("kind", "present", "datePosition", "id", "cohortId")
WHERE "cohortId" IS NOT NULL;

CREATE VIEW "Traits" AS
SELECT work."id" AS "workId", CASE
    WHEN work."present" AND (work."kind" <> 'GALLERY' OR work."parentId" IS NULL)
    THEN work."kind" || ' ' || work."category" || ' '
        || max(coalesce(work."minimumAge", -1), coalesce(parent."minimumAge", -1), coalesce(top."minimumAge", -1))
        || ' ' || (SELECT group_concat("sourceId", ' ') FROM "WorkSource" WHERE "workId" = work."id")
    END AS "traits"
FROM "Work" work
LEFT JOIN "Work" parent ON parent."id" = work."parentId"
LEFT JOIN "Work" top ON top."id" = parent."parentId";

-- Stands in for a procedure: inserting a work's row of "Traits" into that view moves the work to its cohort.
CREATE TRIGGER "Cohort_join" INSTEAD OF INSERT ON "Traits" BEGIN
    INSERT INTO "Cohort" ("traits") SELECT new."traits" WHERE new."traits" IS NOT NULL ON CONFLICT DO NOTHING;
    UPDATE "Work" SET "cohortId" = (SELECT "id" FROM "Cohort" WHERE "traits" = new."traits")
    WHERE "id" = new."workId" AND "cohortId" IS NOT (SELECT "id" FROM "Cohort" WHERE "traits" = new."traits");
END;

-- With VALUES it needs no temporary table, which matters to a scan.
CREATE TRIGGER "Cohort_WorkSource_insert" AFTER INSERT ON "WorkSource"
BEGIN INSERT INTO "Traits" VALUES (new."workId", (SELECT "traits" FROM "Traits" WHERE "workId" = new."workId")); END;

CREATE TRIGGER "Cohort_WorkSource_update" AFTER UPDATE ON "WorkSource"
BEGIN INSERT INTO "Traits" SELECT * FROM "Traits" WHERE "workId" IN (old."workId", new."workId"); END;

CREATE TRIGGER "Cohort_WorkSource_delete" AFTER DELETE ON "WorkSource"
BEGIN INSERT INTO "Traits" SELECT * FROM "Traits" WHERE "workId" = old."workId"; END;

CREATE TRIGGER "Cohort_Work_update" AFTER UPDATE OF "kind", "category", "present", "parentId", "minimumAge" ON "Work"
BEGIN INSERT INTO "Traits" SELECT * FROM "Traits" WHERE "workId" = new."id"; END;

CREATE TRIGGER "Cohort_Work_descendants" AFTER UPDATE OF "parentId", "minimumAge" ON "Work"
WHEN (old."parentId", old."minimumAge") IS NOT (new."parentId", new."minimumAge")
BEGIN
    INSERT INTO "Traits" SELECT * FROM "Traits" WHERE "workId" IN (
        SELECT "id" FROM "Work"
        WHERE "parentId" IN (SELECT new."id" UNION ALL SELECT "id" FROM "Work" WHERE "parentId" = new."id")
    );
END;

-- A copy, which spares a search the reading of each work that it finds. Prisma does not know of it.
ALTER TABLE "SearchEntry" ADD COLUMN "cohortId" INTEGER;

CREATE TRIGGER "Cohort_SearchEntry_insert" AFTER INSERT ON "SearchEntry" BEGIN
    UPDATE "SearchEntry" SET "cohortId" = (SELECT "cohortId" FROM "Work" WHERE "id" = new."workId") WHERE "id" = new."id";
END;

CREATE TRIGGER "Cohort_SearchEntry_update" AFTER UPDATE OF "workId" ON "SearchEntry" BEGIN
    UPDATE "SearchEntry" SET "cohortId" = (SELECT "cohortId" FROM "Work" WHERE "id" = new."workId") WHERE "id" = new."id";
END;

CREATE TRIGGER "Cohort_copy" AFTER UPDATE OF "cohortId" ON "Work"
BEGIN UPDATE "SearchEntry" SET "cohortId" = new."cohortId" WHERE "workId" = new."id"; END;

-- An initial is a letter, or '' for all that sorts before "a", or '{' for all after "z".
CREATE TRIGGER "Tally_leave" AFTER UPDATE OF "cohortId", "sortKey" ON "Work" WHEN old."cohortId" IS NOT NULL BEGIN
    INSERT INTO "CohortTally" VALUES (old."cohortId", iif(old."sortKey" < 'a', '', min(substr(old."sortKey", 1, 1), '{')), -1)
    ON CONFLICT DO UPDATE SET "count" = "count" - 1;
END;

CREATE TRIGGER "Tally_join" AFTER UPDATE OF "cohortId", "sortKey" ON "Work" WHEN new."cohortId" IS NOT NULL BEGIN
    INSERT INTO "CohortTally" VALUES (new."cohortId", iif(new."sortKey" < 'a', '', min(substr(new."sortKey", 1, 1), '{')), 1)
    ON CONFLICT DO UPDATE SET "count" = "count" + 1;
END;

CREATE TRIGGER "Tally_delete" AFTER DELETE ON "Work" BEGIN
    UPDATE "CohortTally" SET "count" = "count" - 1
    WHERE "cohortId" = old."cohortId" AND "initial" = iif(old."sortKey" < 'a', '', min(substr(old."sortKey", 1, 1), '{'));
END;

-- Tells each process whether what it remembers of the library still holds. See server/db/revision.ts.
CREATE TABLE "LibraryRevision" ("works" INTEGER NOT NULL, "history" INTEGER NOT NULL);
INSERT INTO "LibraryRevision" VALUES (0, 0);

CREATE TRIGGER "Revision_Work_update" AFTER UPDATE ON "Work"
WHEN (old."kind", old."category", old."parentId", old."present", old."addedAt", old."title", old."sortKey",
    old."year", old."position", old."datePosition", old."sortYear", old."rating", old."minimumAge", old."duration")
IS NOT (new."kind", new."category", new."parentId", new."present", new."addedAt", new."title", new."sortKey",
    new."year", new."position", new."datePosition", new."sortYear", new."rating", new."minimumAge", new."duration")
BEGIN UPDATE "LibraryRevision" SET "works" = "works" + 1; END;

CREATE TRIGGER "Revision_Source_update" AFTER UPDATE ON "Source"
WHEN (old."kind", old."enabled", old."private") IS NOT (new."kind", new."enabled", new."private")
BEGIN UPDATE "LibraryRevision" SET "works" = "works" + 1; END;

CREATE TRIGGER "Revision_WorkSource_insert" AFTER INSERT ON "WorkSource"
BEGIN UPDATE "LibraryRevision" SET "works" = "works" + 1; END;

CREATE TRIGGER "Revision_WorkSource_update" AFTER UPDATE ON "WorkSource"
BEGIN UPDATE "LibraryRevision" SET "works" = "works" + 1; END;

CREATE TRIGGER "Revision_WorkSource_delete" AFTER DELETE ON "WorkSource"
BEGIN UPDATE "LibraryRevision" SET "works" = "works" + 1; END;

CREATE TRIGGER "Revision_AccessGrant_insert" AFTER INSERT ON "AccessGrant"
BEGIN UPDATE "LibraryRevision" SET "works" = "works" + 1; END;

CREATE TRIGGER "Revision_AccessGrant_update" AFTER UPDATE ON "AccessGrant"
BEGIN UPDATE "LibraryRevision" SET "works" = "works" + 1; END;

CREATE TRIGGER "Revision_AccessGrant_delete" AFTER DELETE ON "AccessGrant"
BEGIN UPDATE "LibraryRevision" SET "works" = "works" + 1; END;

CREATE TRIGGER "Revision_Membership_insert" AFTER INSERT ON "Membership"
BEGIN UPDATE "LibraryRevision" SET "works" = "works" + 1; END;

CREATE TRIGGER "Revision_Membership_update" AFTER UPDATE ON "Membership"
BEGIN UPDATE "LibraryRevision" SET "works" = "works" + 1; END;

CREATE TRIGGER "Revision_Membership_delete" AFTER DELETE ON "Membership"
BEGIN UPDATE "LibraryRevision" SET "works" = "works" + 1; END;

CREATE TRIGGER "Revision_WorkGenre_insert" AFTER INSERT ON "WorkGenre"
BEGIN UPDATE "LibraryRevision" SET "works" = "works" + 1; END;

CREATE TRIGGER "Revision_WorkGenre_update" AFTER UPDATE ON "WorkGenre"
BEGIN UPDATE "LibraryRevision" SET "works" = "works" + 1; END;

CREATE TRIGGER "Revision_WorkGenre_delete" AFTER DELETE ON "WorkGenre"
BEGIN UPDATE "LibraryRevision" SET "works" = "works" + 1; END;

CREATE TRIGGER "Revision_SearchEntry_insert" AFTER INSERT ON "SearchEntry"
BEGIN UPDATE "LibraryRevision" SET "works" = "works" + 1; END;

CREATE TRIGGER "Revision_SearchEntry_update" AFTER UPDATE OF "workId", "titles", "people" ON "SearchEntry"
BEGIN UPDATE "LibraryRevision" SET "works" = "works" + 1; END;

CREATE TRIGGER "Revision_SearchEntry_delete" AFTER DELETE ON "SearchEntry"
BEGIN UPDATE "LibraryRevision" SET "works" = "works" + 1; END;

CREATE TRIGGER "Revision_MediaFile_insert" AFTER INSERT ON "MediaFile"
BEGIN UPDATE "LibraryRevision" SET "works" = "works" + 1; END;

CREATE TRIGGER "Revision_MediaFile_update" AFTER UPDATE ON "MediaFile"
WHEN (old."workId", old."sourceId", old."folder", old."inDataFolder", old."missing", old."problem", old."lines")
IS NOT (new."workId", new."sourceId", new."folder", new."inDataFolder", new."missing", new."problem", new."lines")
BEGIN UPDATE "LibraryRevision" SET "works" = "works" + 1; END;

CREATE TRIGGER "Revision_MediaFile_delete" AFTER DELETE ON "MediaFile"
BEGIN UPDATE "LibraryRevision" SET "works" = "works" + 1; END;

CREATE TRIGGER "Revision_Progress_insert" AFTER INSERT ON "Progress"
BEGIN UPDATE "LibraryRevision" SET "history" = "history" + 1; END;

CREATE TRIGGER "Revision_Progress_update" AFTER UPDATE ON "Progress"
WHEN (old."userId", old."workId", old."completed", old."position" > 0)
IS NOT (new."userId", new."workId", new."completed", new."position" > 0)
BEGIN UPDATE "LibraryRevision" SET "history" = "history" + 1; END;

CREATE TRIGGER "Revision_Progress_delete" AFTER DELETE ON "Progress"
BEGIN UPDATE "LibraryRevision" SET "history" = "history" + 1; END;
