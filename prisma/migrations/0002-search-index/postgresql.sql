-- Written by hand, like SQLite's, whose comments hold here too.
CREATE INDEX "MediaFile_missing" ON "MediaFile" ("id") WHERE "missing" = true;

-- The index speeds up LIKE, and has no say in what matches.
CREATE EXTENSION IF NOT EXISTS pg_trgm;

CREATE INDEX "SearchIndex" ON "SearchEntry" USING gin ("titles" gin_trgm_ops, "people" gin_trgm_ops);

-- Cohorts: works that are alike in all that decides who sees them. See server/db/cohorts.ts.
CREATE TABLE "Cohort" ("id" BIGSERIAL PRIMARY KEY, "traits" TEXT COLLATE "C" NOT NULL, EXCLUDE USING hash ("traits" WITH =));

CREATE TABLE "CohortTally" (
    "cohortId" BIGINT NOT NULL, "initial" TEXT COLLATE "C" NOT NULL, "count" BIGINT NOT NULL,
    PRIMARY KEY ("cohortId", "initial")
);

CREATE INDEX "Work_by_addedAt" ON "Work" ("kind", "present", "addedAt", "id", "cohortId") WHERE "cohortId" IS NOT NULL;
CREATE INDEX "Work_by_sortYear" ON "Work" ("kind", "present", "sortYear", "id", "cohortId") WHERE "cohortId" IS NOT NULL;
CREATE INDEX "Work_by_rating" ON "Work" ("kind", "present", "rating", "id", "cohortId") WHERE "cohortId" IS NOT NULL;
CREATE INDEX "Work_by_position" ON "Work" ("kind", "present", "position", "id", "cohortId") WHERE "cohortId" IS NOT NULL;
CREATE INDEX "Work_by_datePosition" ON "Work" ("kind", "present", "datePosition", "id", "cohortId")
WHERE "cohortId" IS NOT NULL;

CREATE VIEW "Traits" AS
SELECT work."id" AS "workId", CASE
    WHEN work."present" AND (work."kind" <> 'GALLERY' OR work."parentId" IS NULL)
    THEN work."kind" || ' ' || work."category" || ' ' || greatest(work."minimumAge", parent."minimumAge", top."minimumAge", -1)
        || ' ' || (SELECT string_agg("sourceId", ' ' ORDER BY "sourceId") FROM "WorkSource" WHERE "workId" = work."id")
    END AS "traits"
FROM "Work" work
LEFT JOIN "Work" parent ON parent."id" = work."parentId"
LEFT JOIN "Work" top ON top."id" = parent."parentId";

-- Its plans are kept, so they must go by the indexes even if they are made while the tables are small.
CREATE FUNCTION "join_cohorts"(ids text[]) RETURNS void LANGUAGE plpgsql
SET search_path FROM CURRENT SET plan_cache_mode = force_generic_plan SET jit = off
SET enable_seqscan = off SET enable_hashjoin = off SET enable_mergejoin = off AS $$
BEGIN
    IF cardinality(ids) = 0 THEN RETURN; END IF;
    INSERT INTO "Cohort" ("traits")
    SELECT "traits" FROM "Traits" WHERE "workId" = ANY (ids) AND "traits" IS NOT NULL EXCEPT SELECT "traits" FROM "Cohort";
    UPDATE "Work" SET "cohortId" = "Cohort"."id" FROM "Traits" LEFT JOIN "Cohort" USING ("traits")
    WHERE "workId" = ANY (ids) AND "Work"."id" = "workId" AND "Work"."cohortId" IS DISTINCT FROM "Cohort"."id";
END $$;

-- These run once for a statement, since each update of a tally leaves a dead row behind.
CREATE FUNCTION "follow_links"() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
    IF TG_OP <> 'INSERT' THEN PERFORM "join_cohorts"(ARRAY(SELECT "workId" FROM removed)); END IF;
    IF TG_OP <> 'DELETE' THEN PERFORM "join_cohorts"(ARRAY(SELECT "workId" FROM added)); END IF;
    RETURN NULL;
END $$;

CREATE TRIGGER "Cohort_insert" AFTER INSERT ON "WorkSource" REFERENCING NEW TABLE added
FOR EACH STATEMENT EXECUTE FUNCTION "follow_links"();

CREATE TRIGGER "Cohort_update" AFTER UPDATE ON "WorkSource" REFERENCING OLD TABLE removed NEW TABLE added
FOR EACH STATEMENT EXECUTE FUNCTION "follow_links"();

CREATE TRIGGER "Cohort_delete" AFTER DELETE ON "WorkSource" REFERENCING OLD TABLE removed
FOR EACH STATEMENT EXECUTE FUNCTION "follow_links"();

CREATE FUNCTION "follow_works"() RETURNS trigger LANGUAGE plpgsql
SET search_path FROM CURRENT SET plan_cache_mode = force_generic_plan SET jit = off SET enable_seqscan = off AS $$
DECLARE
    changed text[] := ARRAY(SELECT "id" FROM (
        SELECT "id", "kind", "category", "present", "parentId", "minimumAge" FROM added
        EXCEPT SELECT "id", "kind", "category", "present", "parentId", "minimumAge" FROM removed) works);
    children text[];
BEGIN
    IF cardinality(changed) = 0 THEN RETURN NULL; END IF;
    children := ARRAY(SELECT "id" FROM "Work" WHERE "parentId" = ANY (ARRAY(SELECT "id" FROM (
        SELECT "id", "parentId", "minimumAge" FROM added EXCEPT SELECT "id", "parentId", "minimumAge" FROM removed) works)));
    PERFORM "join_cohorts"(changed || children || ARRAY(SELECT "id" FROM "Work" WHERE "parentId" = ANY (children)));
    RETURN NULL;
END $$;

CREATE TRIGGER "Cohort_update" AFTER UPDATE ON "Work" REFERENCING OLD TABLE removed NEW TABLE added
FOR EACH STATEMENT EXECUTE FUNCTION "follow_works"();

CREATE FUNCTION "initial_of"(sort_key text) RETURNS text LANGUAGE sql IMMUTABLE
AS $$ SELECT CASE WHEN sort_key COLLATE "C" < 'a' THEN '' ELSE least(left(sort_key, 1) COLLATE "C", '{') END $$;

CREATE FUNCTION "keep_tallies"() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
    IF TG_OP = 'TRUNCATE' THEN
        DELETE FROM "CohortTally";
    ELSIF TG_OP = 'DELETE' THEN
        INSERT INTO "CohortTally"
        SELECT "cohortId", "initial_of"("sortKey"), -count(*) FROM removed WHERE "cohortId" IS NOT NULL GROUP BY 1, 2
        ON CONFLICT ("cohortId", "initial") DO UPDATE SET "count" = "CohortTally"."count" + excluded."count";
    ELSE
        INSERT INTO "CohortTally"
        SELECT "cohortId", "initial_of"("sortKey"), sum(step) FROM (
            SELECT "cohortId", "sortKey", 1 AS step FROM added UNION ALL SELECT "cohortId", "sortKey", -1 FROM removed
        ) moves WHERE "cohortId" IS NOT NULL GROUP BY 1, 2 HAVING sum(step) <> 0
        ON CONFLICT ("cohortId", "initial") DO UPDATE SET "count" = "CohortTally"."count" + excluded."count";
    END IF;
    RETURN NULL;
END $$;

CREATE TRIGGER "Tally_update" AFTER UPDATE ON "Work" REFERENCING OLD TABLE removed NEW TABLE added
FOR EACH STATEMENT EXECUTE FUNCTION "keep_tallies"();

CREATE TRIGGER "Tally_delete" AFTER DELETE ON "Work" REFERENCING OLD TABLE removed
FOR EACH STATEMENT EXECUTE FUNCTION "keep_tallies"();

CREATE TRIGGER "Tally_truncate" AFTER TRUNCATE ON "Work" FOR EACH STATEMENT EXECUTE FUNCTION "keep_tallies"();

-- Tells each process whether what it remembers of the library still holds. See server/db/revision.ts.
CREATE TABLE "LibraryRevision" ("works" BIGINT NOT NULL, "history" BIGINT NOT NULL);
INSERT INTO "LibraryRevision" VALUES (0, 0);

-- Each update would leave a dead row behind, so a transaction makes only one.
CREATE FUNCTION "revise_works"() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
    UPDATE "LibraryRevision" SET "works" = txid_current() WHERE "works" <> txid_current();
    RETURN NULL;
END $$;

CREATE FUNCTION "revise_history"() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
    UPDATE "LibraryRevision" SET "history" = txid_current() WHERE "history" <> txid_current();
    RETURN NULL;
END $$;

CREATE TRIGGER "Revision_works" AFTER UPDATE OF "kind", "category", "parentId", "present", "addedAt", "title",
    "sortKey", "year", "position", "datePosition", "sortYear", "rating", "minimumAge", "duration" ON "Work"
FOR EACH STATEMENT EXECUTE FUNCTION "revise_works"();

CREATE TRIGGER "Revision_works" AFTER UPDATE OF "kind", "enabled", "private" ON "Source"
FOR EACH STATEMENT EXECUTE FUNCTION "revise_works"();

CREATE TRIGGER "Revision_works" AFTER INSERT OR DELETE OR UPDATE OF "workId", "sourceId", "folder",
    "inDataFolder", "missing", "problem", "lines" ON "MediaFile"
FOR EACH STATEMENT EXECUTE FUNCTION "revise_works"();

CREATE TRIGGER "Revision_works" AFTER INSERT OR UPDATE OR DELETE ON "WorkSource"
FOR EACH STATEMENT EXECUTE FUNCTION "revise_works"();

CREATE TRIGGER "Revision_works" AFTER INSERT OR UPDATE OR DELETE ON "AccessGrant"
FOR EACH STATEMENT EXECUTE FUNCTION "revise_works"();

CREATE TRIGGER "Revision_works" AFTER INSERT OR UPDATE OR DELETE ON "Membership"
FOR EACH STATEMENT EXECUTE FUNCTION "revise_works"();

CREATE TRIGGER "Revision_works" AFTER INSERT OR UPDATE OR DELETE ON "WorkGenre"
FOR EACH STATEMENT EXECUTE FUNCTION "revise_works"();

CREATE TRIGGER "Revision_works" AFTER INSERT OR UPDATE OR DELETE ON "SearchEntry"
FOR EACH STATEMENT EXECUTE FUNCTION "revise_works"();

CREATE TRIGGER "Revision_history" AFTER INSERT OR DELETE ON "Progress"
FOR EACH ROW EXECUTE FUNCTION "revise_history"();

CREATE TRIGGER "Revision_history_update" AFTER UPDATE ON "Progress" FOR EACH ROW
WHEN ((old."userId", old."workId", old."completed", old."position" > 0)
    IS DISTINCT FROM (new."userId", new."workId", new."completed", new."position" > 0))
EXECUTE FUNCTION "revise_history"();
