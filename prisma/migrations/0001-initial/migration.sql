-- CreateTable
CREATE TABLE "Setting" (
    "key" TEXT NOT NULL PRIMARY KEY,
    "value" TEXT NOT NULL
);

-- CreateTable
CREATE TABLE "User" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "email" TEXT NOT NULL,
    "role" TEXT NOT NULL,
    "passwordHash" TEXT,
    "disabled" BOOLEAN NOT NULL DEFAULT false,
    "mayInvite" BOOLEAN NOT NULL DEFAULT false,
    "mayUpload" BOOLEAN NOT NULL DEFAULT false,
    "maxAge" INTEGER,
    "allowUnrated" BOOLEAN NOT NULL DEFAULT false,
    "preferences" JSONB,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP
);

-- CreateTable
CREATE TABLE "SignIn" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "userId" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "tokenHash" TEXT NOT NULL,
    "scopes" TEXT NOT NULL DEFAULT '',
    "guestPassId" TEXT,
    "address" TEXT,
    "boundAddress" TEXT,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "lastUsedAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expiresAt" DATETIME,
    CONSTRAINT "SignIn_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "SignIn_guestPassId_fkey" FOREIGN KEY ("guestPassId") REFERENCES "GuestPass" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Passkey" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "userId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "origin" TEXT NOT NULL,
    "credentialId" TEXT NOT NULL,
    "publicKey" BLOB NOT NULL,
    "counter" BIGINT NOT NULL,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "lastUsedAt" DATETIME,
    CONSTRAINT "Passkey_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "PublicKey" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "userId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "serverAddress" TEXT NOT NULL,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "lastUsedAt" DATETIME,
    CONSTRAINT "PublicKey_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Identity" (
    "issuer" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "emailVerified" BOOLEAN NOT NULL,
    "wasAdmin" BOOLEAN NOT NULL DEFAULT false,

    PRIMARY KEY ("issuer", "subject"),
    CONSTRAINT "Identity_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Group" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "name" TEXT NOT NULL
);

-- CreateTable
CREATE TABLE "Membership" (
    "groupId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,

    PRIMARY KEY ("groupId", "userId"),
    CONSTRAINT "Membership_groupId_fkey" FOREIGN KEY ("groupId") REFERENCES "Group" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Membership_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "AccessGrant" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "level" TEXT NOT NULL,
    "userId" TEXT,
    "groupId" TEXT,
    "sourceId" TEXT,
    "workId" TEXT,
    CONSTRAINT "AccessGrant_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "AccessGrant_groupId_fkey" FOREIGN KEY ("groupId") REFERENCES "Group" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "AccessGrant_sourceId_fkey" FOREIGN KEY ("sourceId") REFERENCES "Source" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "AccessGrant_workId_fkey" FOREIGN KEY ("workId") REFERENCES "Work" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Invitation" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "tokenHash" TEXT NOT NULL,
    "createdById" TEXT NOT NULL,
    "note" TEXT,
    "offer" JSONB NOT NULL,
    "expiresAt" DATETIME NOT NULL,
    CONSTRAINT "Invitation_createdById_fkey" FOREIGN KEY ("createdById") REFERENCES "User" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "GuestPass" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "tokenHash" TEXT NOT NULL,
    "workId" TEXT NOT NULL,
    "createdById" TEXT NOT NULL,
    "passwordHash" TEXT,
    "views" INTEGER NOT NULL DEFAULT 0,
    "maxViews" INTEGER,
    "expiresAt" DATETIME NOT NULL,
    CONSTRAINT "GuestPass_workId_fkey" FOREIGN KEY ("workId") REFERENCES "Work" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "GuestPass_createdById_fkey" FOREIGN KEY ("createdById") REFERENCES "User" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "AuditEntry" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "at" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "action" TEXT NOT NULL,
    "email" TEXT,
    "role" TEXT,
    "address" TEXT NOT NULL,
    "details" TEXT NOT NULL,
    "failure" TEXT
);

-- CreateTable
CREATE TABLE "Source" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "name" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "location" TEXT NOT NULL,
    "settings" JSONB,
    "secrets" TEXT,
    "category" TEXT,
    "priority" INTEGER NOT NULL DEFAULT 0,
    "enabled" BOOLEAN NOT NULL DEFAULT true,
    "writable" BOOLEAN NOT NULL DEFAULT false,
    "recursive" BOOLEAN NOT NULL DEFAULT true,
    "private" BOOLEAN NOT NULL DEFAULT false,
    "autoConvert" BOOLEAN NOT NULL DEFAULT false,
    "convertBeside" BOOLEAN NOT NULL DEFAULT false,
    "watermark" TEXT,
    "makesPreviews" BOOLEAN NOT NULL DEFAULT true,
    "online" BOOLEAN NOT NULL DEFAULT true,
    "problem" TEXT,
    "scannedAt" DATETIME,
    "mounts" JSONB,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP
);

-- CreateTable
CREATE TABLE "Peer" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "direction" TEXT NOT NULL,
    "linkId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "privateKey" TEXT NOT NULL,
    "peerKey" TEXT,
    "nextPrivateKey" TEXT,
    "nextPeerKey" TEXT,
    "keysChangedAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "permissions" TEXT NOT NULL,
    "requestsPerMinute" INTEGER NOT NULL,
    "encoders" INTEGER NOT NULL,
    "bytes" REAL NOT NULL DEFAULT 0,
    "lastContactAt" DATETIME,
    "sourceIds" JSONB,
    "suspended" BOOLEAN NOT NULL DEFAULT false,
    "inviteKey" TEXT,
    "expiresAt" DATETIME,
    "sourceId" TEXT,
    "location" TEXT,
    "serverId" TEXT,
    "cursor" TEXT,
    "cursorBasis" TEXT,
    "refusal" TEXT,
    CONSTRAINT "Peer_sourceId_fkey" FOREIGN KEY ("sourceId") REFERENCES "Source" ("id") ON DELETE SET NULL ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "PeerEntry" (
    "peerId" TEXT NOT NULL,
    "fileId" TEXT NOT NULL,
    "hash" TEXT,
    "position" BIGINT NOT NULL,

    PRIMARY KEY ("peerId", "fileId"),
    CONSTRAINT "PeerEntry_peerId_fkey" FOREIGN KEY ("peerId") REFERENCES "Peer" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Work" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "kind" TEXT NOT NULL,
    "category" TEXT NOT NULL,
    "parentId" TEXT,
    "present" BOOLEAN NOT NULL DEFAULT true,
    "addedAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "title" TEXT NOT NULL,
    "sortKey" TEXT NOT NULL,
    "year" INTEGER,
    "byline" TEXT,
    "number" INTEGER,
    "endNumber" INTEGER,
    "position" TEXT NOT NULL,
    "datePosition" TEXT NOT NULL DEFAULT '',
    "duration" REAL,
    "sortYear" INTEGER NOT NULL DEFAULT 0,
    "rating" REAL NOT NULL DEFAULT 0,
    "minimumAge" INTEGER,
    "described" BOOLEAN NOT NULL DEFAULT false,
    "cohortId" INTEGER,
    "poster" JSONB,
    "posterThumbhash" TEXT,
    "backdrop" JSONB,
    "backdropThumbhash" TEXT,
    CONSTRAINT "Work_parentId_fkey" FOREIGN KEY ("parentId") REFERENCES "Work" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "WorkKey" (
    "key" TEXT NOT NULL,
    "year" INTEGER NOT NULL,
    "workId" TEXT NOT NULL,

    PRIMARY KEY ("key", "year"),
    CONSTRAINT "WorkKey_workId_fkey" FOREIGN KEY ("workId") REFERENCES "Work" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "WorkFacts" (
    "workId" TEXT NOT NULL,
    "origin" TEXT NOT NULL,
    "facts" JSONB NOT NULL,
    "via" TEXT,
    "givers" JSONB,
    "fetchedAt" DATETIME,

    PRIMARY KEY ("workId", "origin"),
    CONSTRAINT "WorkFacts_workId_fkey" FOREIGN KEY ("workId") REFERENCES "Work" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "WorkGenre" (
    "workId" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "name" TEXT NOT NULL,

    PRIMARY KEY ("workId", "key"),
    CONSTRAINT "WorkGenre_workId_fkey" FOREIGN KEY ("workId") REFERENCES "Work" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "SearchEntry" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "workId" TEXT NOT NULL,
    "titles" TEXT NOT NULL,
    "people" TEXT NOT NULL,
    CONSTRAINT "SearchEntry_workId_fkey" FOREIGN KEY ("workId") REFERENCES "Work" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "DistinctPair" (
    "oneId" TEXT NOT NULL,
    "otherId" TEXT NOT NULL,

    PRIMARY KEY ("oneId", "otherId")
);

-- CreateTable
CREATE TABLE "WorkSource" (
    "workId" TEXT NOT NULL,
    "sourceId" TEXT NOT NULL,

    PRIMARY KEY ("workId", "sourceId"),
    CONSTRAINT "WorkSource_workId_fkey" FOREIGN KEY ("workId") REFERENCES "Work" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "WorkSource_sourceId_fkey" FOREIGN KEY ("sourceId") REFERENCES "Source" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "MediaFile" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "sourceId" TEXT NOT NULL,
    "workId" TEXT,
    "path" TEXT NOT NULL,
    "folder" TEXT NOT NULL DEFAULT '',
    "inDataFolder" BOOLEAN NOT NULL DEFAULT false,
    "originalId" TEXT,
    "ownFingerprints" JSONB,
    "size" BIGINT NOT NULL,
    "modifiedMs" REAL NOT NULL,
    "fingerprint" TEXT,
    "soundprint" TEXT,
    "missing" BOOLEAN NOT NULL DEFAULT false,
    "problem" TEXT,
    "warning" TEXT,
    "addedAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "nameKey" TEXT,
    "pinned" BOOLEAN NOT NULL DEFAULT false,
    "label" TEXT,
    "part" INTEGER,
    "sidecars" JSONB,
    "sidecarsTag" TEXT NOT NULL DEFAULT '',
    "container" TEXT,
    "duration" REAL,
    "width" INTEGER,
    "height" INTEGER,
    "lines" INTEGER,
    "videoCodec" TEXT,
    "audioCodec" TEXT,
    "audioTags" JSONB,
    "subtitleFiles" INTEGER NOT NULL DEFAULT 0,
    "subtitleTracks" INTEGER,
    "hasSprites" BOOLEAN,
    "hasClip" BOOLEAN,
    "pages" JSONB,
    CONSTRAINT "MediaFile_sourceId_fkey" FOREIGN KEY ("sourceId") REFERENCES "Source" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "MediaFile_workId_fkey" FOREIGN KEY ("workId") REFERENCES "Work" ("id") ON DELETE SET NULL ON UPDATE CASCADE,
    CONSTRAINT "MediaFile_originalId_fkey" FOREIGN KEY ("originalId") REFERENCES "MediaFile" ("id") ON DELETE SET NULL ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "MediaAnalysis" (
    "fingerprint" TEXT NOT NULL PRIMARY KEY,
    "probe" JSONB,
    "keyframes" JSONB,
    "waveform" JSONB
);

-- CreateTable
CREATE TABLE "Progress" (
    "userId" TEXT NOT NULL,
    "workId" TEXT NOT NULL,
    "position" REAL NOT NULL,
    "photoId" TEXT,
    "timeWatched" REAL NOT NULL DEFAULT 0,
    "playCount" INTEGER NOT NULL DEFAULT 0,
    "completed" BOOLEAN NOT NULL DEFAULT false,
    "updatedAt" DATETIME NOT NULL,

    PRIMARY KEY ("userId", "workId"),
    CONSTRAINT "Progress_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Progress_workId_fkey" FOREIGN KEY ("workId") REFERENCES "Work" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "ListeningSpeed" (
    "userId" TEXT NOT NULL,
    "workId" TEXT NOT NULL,
    "speed" REAL NOT NULL,

    PRIMARY KEY ("userId", "workId"),
    CONSTRAINT "ListeningSpeed_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "ListeningSpeed_workId_fkey" FOREIGN KEY ("workId") REFERENCES "Work" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Viewing" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "userId" TEXT NOT NULL,
    "workId" TEXT NOT NULL,
    "startedAt" DATETIME NOT NULL,
    "endedAt" DATETIME NOT NULL,
    "timeWatched" REAL NOT NULL,
    CONSTRAINT "Viewing_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Viewing_workId_fkey" FOREIGN KEY ("workId") REFERENCES "Work" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Marker" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "userId" TEXT NOT NULL,
    "workId" TEXT NOT NULL,
    "position" REAL NOT NULL,
    "note" TEXT,
    CONSTRAINT "Marker_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Marker_workId_fkey" FOREIGN KEY ("workId") REFERENCES "Work" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Opinion" (
    "userId" TEXT NOT NULL,
    "workId" TEXT NOT NULL,
    "reaction" TEXT,
    "reactedAt" DATETIME,
    "listedAt" DATETIME,

    PRIMARY KEY ("userId", "workId"),
    CONSTRAINT "Opinion_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Opinion_workId_fkey" FOREIGN KEY ("workId") REFERENCES "Work" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Playlist" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "ownerId" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "shared" BOOLEAN NOT NULL DEFAULT false,
    "updatedAt" DATETIME NOT NULL,
    CONSTRAINT "Playlist_ownerId_fkey" FOREIGN KEY ("ownerId") REFERENCES "User" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "PlaylistItem" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "playlistId" TEXT NOT NULL,
    "workId" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    CONSTRAINT "PlaylistItem_playlistId_fkey" FOREIGN KEY ("playlistId") REFERENCES "Playlist" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "PlaylistItem_workId_fkey" FOREIGN KEY ("workId") REFERENCES "Work" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "PlaylistFile" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "sourceId" TEXT NOT NULL,
    "path" TEXT NOT NULL,
    "folder" TEXT NOT NULL,
    CONSTRAINT "PlaylistFile_sourceId_fkey" FOREIGN KEY ("sourceId") REFERENCES "Source" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Bundle" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "key" TEXT NOT NULL,
    "fileId" TEXT NOT NULL,
    "plan" JSONB NOT NULL,
    "label" TEXT NOT NULL,
    "size" REAL NOT NULL,
    "cacheSize" REAL NOT NULL,
    "ready" BOOLEAN NOT NULL,
    "postponed" BOOLEAN NOT NULL DEFAULT false,
    "usedAt" DATETIME NOT NULL,
    CONSTRAINT "Bundle_fileId_fkey" FOREIGN KEY ("fileId") REFERENCES "MediaFile" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Download" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "userId" TEXT NOT NULL,
    "signInId" TEXT NOT NULL,
    "bundleId" TEXT NOT NULL,
    CONSTRAINT "Download_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Download_bundleId_fkey" FOREIGN KEY ("bundleId") REFERENCES "Bundle" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Upload" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "userId" TEXT NOT NULL,
    "sourceId" TEXT NOT NULL,
    "state" TEXT NOT NULL DEFAULT 'RECEIVING',
    "filename" TEXT NOT NULL,
    "folder" TEXT NOT NULL,
    "size" REAL NOT NULL,
    "title" TEXT,
    "description" TEXT,
    "checksum" TEXT,
    "resumeKey" TEXT,
    "direct" JSONB,
    "extension" TEXT,
    "path" TEXT,
    "fileId" TEXT,
    "error" TEXT,
    "expiresAt" DATETIME NOT NULL
);

-- CreateTable
CREATE TABLE "Delivery" (
    "jobKey" TEXT NOT NULL PRIMARY KEY,
    "destinationId" TEXT NOT NULL,
    "folder" TEXT NOT NULL,
    "notes" JSONB NOT NULL
);

-- CreateTable
CREATE TABLE "Job" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "kind" TEXT NOT NULL,
    "state" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "input" JSONB NOT NULL,
    "key" TEXT NOT NULL,
    "priority" INTEGER NOT NULL DEFAULT 0,
    "remote" BOOLEAN NOT NULL DEFAULT false,
    "stage" TEXT,
    "progress" REAL,
    "error" TEXT,
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "runAfter" DATETIME,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "startedAt" DATETIME,
    "finishedAt" DATETIME,
    "cancelling" BOOLEAN NOT NULL DEFAULT false,
    "revision" INTEGER NOT NULL DEFAULT 0
);

-- CreateTable
CREATE TABLE "OneTimeValue" (
    "hash" TEXT NOT NULL PRIMARY KEY,
    "kind" TEXT NOT NULL,
    "value" TEXT NOT NULL,
    "expiresAt" DATETIME NOT NULL
);

-- CreateIndex
CREATE UNIQUE INDEX "User_email_key" ON "User"("email");

-- CreateIndex
CREATE UNIQUE INDEX "SignIn_tokenHash_key" ON "SignIn"("tokenHash");

-- CreateIndex
CREATE INDEX "SignIn_userId_idx" ON "SignIn"("userId");

-- CreateIndex
CREATE INDEX "SignIn_guestPassId_idx" ON "SignIn"("guestPassId");

-- CreateIndex
CREATE UNIQUE INDEX "Passkey_credentialId_key" ON "Passkey"("credentialId");

-- CreateIndex
CREATE INDEX "Passkey_userId_idx" ON "Passkey"("userId");

-- CreateIndex
CREATE INDEX "PublicKey_userId_idx" ON "PublicKey"("userId");

-- CreateIndex
CREATE UNIQUE INDEX "PublicKey_key_serverAddress_key" ON "PublicKey"("key", "serverAddress");

-- CreateIndex
CREATE INDEX "Identity_userId_idx" ON "Identity"("userId");

-- CreateIndex
CREATE UNIQUE INDEX "Group_name_key" ON "Group"("name");

-- CreateIndex
CREATE INDEX "Membership_userId_idx" ON "Membership"("userId");

-- CreateIndex
CREATE INDEX "AccessGrant_sourceId_idx" ON "AccessGrant"("sourceId");

-- CreateIndex
CREATE INDEX "AccessGrant_workId_idx" ON "AccessGrant"("workId");

-- CreateIndex
CREATE UNIQUE INDEX "Invitation_tokenHash_key" ON "Invitation"("tokenHash");

-- CreateIndex
CREATE UNIQUE INDEX "GuestPass_tokenHash_key" ON "GuestPass"("tokenHash");

-- CreateIndex
CREATE INDEX "GuestPass_workId_idx" ON "GuestPass"("workId");

-- CreateIndex
CREATE INDEX "AuditEntry_role_id_idx" ON "AuditEntry"("role", "id");

-- CreateIndex
CREATE UNIQUE INDEX "Source_kind_location_key" ON "Source"("kind", "location");

-- CreateIndex
CREATE UNIQUE INDEX "Peer_sourceId_key" ON "Peer"("sourceId");

-- CreateIndex
CREATE INDEX "PeerEntry_peerId_position_idx" ON "PeerEntry"("peerId", "position");

-- CreateIndex
CREATE INDEX "Work_kind_present_sortKey_id_cohortId_idx" ON "Work"("kind", "present", "sortKey", "id", "cohortId");

-- CreateIndex
CREATE INDEX "Work_parentId_position_id_idx" ON "Work"("parentId", "position", "id");

-- CreateIndex
CREATE INDEX "WorkKey_workId_idx" ON "WorkKey"("workId");

-- CreateIndex
CREATE INDEX "WorkFacts_fetchedAt_idx" ON "WorkFacts"("fetchedAt");

-- CreateIndex
CREATE INDEX "WorkGenre_key_workId_idx" ON "WorkGenre"("key", "workId");

-- CreateIndex
CREATE UNIQUE INDEX "SearchEntry_workId_key" ON "SearchEntry"("workId");

-- CreateIndex
CREATE INDEX "WorkSource_sourceId_idx" ON "WorkSource"("sourceId");

-- CreateIndex
CREATE INDEX "MediaFile_sourceId_id_idx" ON "MediaFile"("sourceId", "id");

-- CreateIndex
CREATE INDEX "MediaFile_sourceId_folder_idx" ON "MediaFile"("sourceId", "folder");

-- CreateIndex
CREATE INDEX "MediaFile_workId_idx" ON "MediaFile"("workId");

-- CreateIndex
CREATE INDEX "MediaFile_fingerprint_idx" ON "MediaFile"("fingerprint");

-- CreateIndex
CREATE INDEX "MediaFile_soundprint_idx" ON "MediaFile"("soundprint");

-- CreateIndex
CREATE INDEX "MediaFile_originalId_idx" ON "MediaFile"("originalId");

-- CreateIndex
CREATE INDEX "Progress_userId_updatedAt_idx" ON "Progress"("userId", "updatedAt");

-- CreateIndex
CREATE INDEX "Progress_updatedAt_idx" ON "Progress"("updatedAt");

-- CreateIndex
CREATE INDEX "Progress_workId_idx" ON "Progress"("workId");

-- CreateIndex
CREATE INDEX "ListeningSpeed_workId_idx" ON "ListeningSpeed"("workId");

-- CreateIndex
CREATE INDEX "Viewing_userId_startedAt_id_idx" ON "Viewing"("userId", "startedAt", "id");

-- CreateIndex
CREATE INDEX "Viewing_workId_userId_idx" ON "Viewing"("workId", "userId");

-- CreateIndex
CREATE INDEX "Marker_workId_userId_idx" ON "Marker"("workId", "userId");

-- CreateIndex
CREATE INDEX "Opinion_workId_idx" ON "Opinion"("workId");

-- CreateIndex
CREATE INDEX "Playlist_ownerId_idx" ON "Playlist"("ownerId");

-- CreateIndex
CREATE INDEX "PlaylistItem_playlistId_position_idx" ON "PlaylistItem"("playlistId", "position");

-- CreateIndex
CREATE INDEX "PlaylistItem_workId_idx" ON "PlaylistItem"("workId");

-- CreateIndex
CREATE UNIQUE INDEX "PlaylistFile_sourceId_path_key" ON "PlaylistFile"("sourceId", "path");

-- CreateIndex
CREATE UNIQUE INDEX "Bundle_key_key" ON "Bundle"("key");

-- CreateIndex
CREATE INDEX "Bundle_fileId_idx" ON "Bundle"("fileId");

-- CreateIndex
CREATE INDEX "Download_userId_idx" ON "Download"("userId");

-- CreateIndex
CREATE UNIQUE INDEX "Download_bundleId_signInId_key" ON "Download"("bundleId", "signInId");

-- CreateIndex
CREATE INDEX "Upload_userId_id_idx" ON "Upload"("userId", "id");

-- CreateIndex
CREATE INDEX "Upload_sourceId_path_idx" ON "Upload"("sourceId", "path");

-- CreateIndex
CREATE INDEX "Job_state_id_idx" ON "Job"("state", "id");

-- CreateIndex
CREATE INDEX "Job_key_state_idx" ON "Job"("key", "state");

-- CreateIndex
CREATE INDEX "Job_state_kind_remote_priority_id_idx" ON "Job"("state", "kind", "remote", "priority" DESC, "id");

-- CreateIndex
CREATE INDEX "OneTimeValue_kind_expiresAt_idx" ON "OneTimeValue"("kind", "expiresAt");
