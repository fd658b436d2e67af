-- CreateTable
CREATE TABLE "Setting" (
    "key" TEXT COLLATE "C" NOT NULL,
    "value" TEXT COLLATE "C" NOT NULL,

    CONSTRAINT "Setting_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "User" (
    "id" TEXT COLLATE "C" NOT NULL,
    "email" TEXT COLLATE "C" NOT NULL,
    "role" TEXT COLLATE "C" NOT NULL,
    "passwordHash" TEXT COLLATE "C",
    "disabled" BOOLEAN NOT NULL DEFAULT false,
    "mayInvite" BOOLEAN NOT NULL DEFAULT false,
    "mayUpload" BOOLEAN NOT NULL DEFAULT false,
    "maxAge" BIGINT,
    "allowUnrated" BOOLEAN NOT NULL DEFAULT false,
    "preferences" JSON,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "User_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "SignIn" (
    "id" TEXT COLLATE "C" NOT NULL,
    "userId" TEXT COLLATE "C" NOT NULL,
    "kind" TEXT COLLATE "C" NOT NULL,
    "name" TEXT COLLATE "C" NOT NULL,
    "tokenHash" TEXT COLLATE "C" NOT NULL,
    "scopes" TEXT COLLATE "C" NOT NULL DEFAULT '',
    "guestPassId" TEXT COLLATE "C",
    "address" TEXT COLLATE "C",
    "boundAddress" TEXT COLLATE "C",
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "lastUsedAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expiresAt" TIMESTAMP(3),

    CONSTRAINT "SignIn_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Passkey" (
    "id" TEXT COLLATE "C" NOT NULL,
    "userId" TEXT COLLATE "C" NOT NULL,
    "name" TEXT COLLATE "C" NOT NULL,
    "origin" TEXT COLLATE "C" NOT NULL,
    "credentialId" TEXT COLLATE "C" NOT NULL,
    "publicKey" BYTEA NOT NULL,
    "counter" BIGINT NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "lastUsedAt" TIMESTAMP(3),

    CONSTRAINT "Passkey_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PublicKey" (
    "id" TEXT COLLATE "C" NOT NULL,
    "userId" TEXT COLLATE "C" NOT NULL,
    "name" TEXT COLLATE "C" NOT NULL,
    "key" TEXT COLLATE "C" NOT NULL,
    "serverAddress" TEXT COLLATE "C" NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "lastUsedAt" TIMESTAMP(3),

    CONSTRAINT "PublicKey_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Identity" (
    "issuer" TEXT COLLATE "C" NOT NULL,
    "subject" TEXT COLLATE "C" NOT NULL,
    "userId" TEXT COLLATE "C" NOT NULL,
    "emailVerified" BOOLEAN NOT NULL,
    "wasAdmin" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Identity_pkey" PRIMARY KEY ("issuer","subject")
);

-- CreateTable
CREATE TABLE "Group" (
    "id" TEXT COLLATE "C" NOT NULL,
    "name" TEXT COLLATE "C" NOT NULL,

    CONSTRAINT "Group_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Membership" (
    "groupId" TEXT COLLATE "C" NOT NULL,
    "userId" TEXT COLLATE "C" NOT NULL,

    CONSTRAINT "Membership_pkey" PRIMARY KEY ("groupId","userId")
);

-- CreateTable
CREATE TABLE "AccessGrant" (
    "id" TEXT COLLATE "C" NOT NULL,
    "level" TEXT COLLATE "C" NOT NULL,
    "userId" TEXT COLLATE "C",
    "groupId" TEXT COLLATE "C",
    "sourceId" TEXT COLLATE "C",
    "workId" TEXT COLLATE "C",

    CONSTRAINT "AccessGrant_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Invitation" (
    "id" TEXT COLLATE "C" NOT NULL,
    "tokenHash" TEXT COLLATE "C" NOT NULL,
    "createdById" TEXT COLLATE "C" NOT NULL,
    "note" TEXT COLLATE "C",
    "offer" JSON NOT NULL,
    "expiresAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "Invitation_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "GuestPass" (
    "id" TEXT COLLATE "C" NOT NULL,
    "tokenHash" TEXT COLLATE "C" NOT NULL,
    "workId" TEXT COLLATE "C" NOT NULL,
    "createdById" TEXT COLLATE "C" NOT NULL,
    "passwordHash" TEXT COLLATE "C",
    "views" BIGINT NOT NULL DEFAULT 0,
    "maxViews" BIGINT,
    "expiresAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "GuestPass_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "AuditEntry" (
    "id" TEXT COLLATE "C" NOT NULL,
    "at" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "action" TEXT COLLATE "C" NOT NULL,
    "email" TEXT COLLATE "C",
    "role" TEXT COLLATE "C",
    "address" TEXT COLLATE "C" NOT NULL,
    "details" TEXT COLLATE "C" NOT NULL,
    "failure" TEXT COLLATE "C",

    CONSTRAINT "AuditEntry_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Source" (
    "id" TEXT COLLATE "C" NOT NULL,
    "name" TEXT COLLATE "C" NOT NULL,
    "kind" TEXT COLLATE "C" NOT NULL,
    "location" TEXT COLLATE "C" NOT NULL,
    "settings" JSON,
    "secrets" TEXT COLLATE "C",
    "category" TEXT COLLATE "C",
    "priority" BIGINT NOT NULL DEFAULT 0,
    "enabled" BOOLEAN NOT NULL DEFAULT true,
    "writable" BOOLEAN NOT NULL DEFAULT false,
    "recursive" BOOLEAN NOT NULL DEFAULT true,
    "private" BOOLEAN NOT NULL DEFAULT false,
    "autoConvert" BOOLEAN NOT NULL DEFAULT false,
    "convertBeside" BOOLEAN NOT NULL DEFAULT false,
    "watermark" TEXT COLLATE "C",
    "makesPreviews" BOOLEAN NOT NULL DEFAULT true,
    "online" BOOLEAN NOT NULL DEFAULT true,
    "problem" TEXT COLLATE "C",
    "scannedAt" TIMESTAMP(3),
    "mounts" JSON,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Source_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Peer" (
    "id" TEXT COLLATE "C" NOT NULL,
    "direction" TEXT COLLATE "C" NOT NULL,
    "linkId" TEXT COLLATE "C" NOT NULL,
    "name" TEXT COLLATE "C" NOT NULL,
    "privateKey" TEXT COLLATE "C" NOT NULL,
    "peerKey" TEXT COLLATE "C",
    "nextPrivateKey" TEXT COLLATE "C",
    "nextPeerKey" TEXT COLLATE "C",
    "keysChangedAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "permissions" TEXT COLLATE "C" NOT NULL,
    "requestsPerMinute" BIGINT NOT NULL,
    "encoders" BIGINT NOT NULL,
    "bytes" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "lastContactAt" TIMESTAMP(3),
    "sourceIds" JSON,
    "suspended" BOOLEAN NOT NULL DEFAULT false,
    "inviteKey" TEXT COLLATE "C",
    "expiresAt" TIMESTAMP(3),
    "sourceId" TEXT COLLATE "C",
    "location" TEXT COLLATE "C",
    "serverId" TEXT COLLATE "C",
    "cursor" TEXT COLLATE "C",
    "cursorBasis" TEXT COLLATE "C",
    "refusal" TEXT COLLATE "C",

    CONSTRAINT "Peer_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PeerEntry" (
    "peerId" TEXT COLLATE "C" NOT NULL,
    "fileId" TEXT COLLATE "C" NOT NULL,
    "hash" TEXT COLLATE "C",
    "position" BIGINT NOT NULL,

    CONSTRAINT "PeerEntry_pkey" PRIMARY KEY ("peerId","fileId")
);

-- CreateTable
CREATE TABLE "Work" (
    "id" TEXT COLLATE "C" NOT NULL,
    "kind" TEXT COLLATE "C" NOT NULL,
    "category" TEXT COLLATE "C" NOT NULL,
    "parentId" TEXT COLLATE "C",
    "present" BOOLEAN NOT NULL DEFAULT true,
    "addedAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "title" TEXT COLLATE "C" NOT NULL,
    "sortKey" TEXT COLLATE "C" NOT NULL,
    "year" BIGINT,
    "byline" TEXT COLLATE "C",
    "number" BIGINT,
    "endNumber" BIGINT,
    "position" TEXT COLLATE "C" NOT NULL,
    "datePosition" TEXT COLLATE "C" NOT NULL DEFAULT '',
    "duration" DOUBLE PRECISION,
    "sortYear" BIGINT NOT NULL DEFAULT 0,
    "rating" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "minimumAge" BIGINT,
    "described" BOOLEAN NOT NULL DEFAULT false,
    "cohortId" BIGINT,
    "poster" JSON,
    "posterThumbhash" TEXT COLLATE "C",
    "backdrop" JSON,
    "backdropThumbhash" TEXT COLLATE "C",

    CONSTRAINT "Work_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "WorkKey" (
    "key" TEXT COLLATE "C" NOT NULL,
    "year" BIGINT NOT NULL,
    "workId" TEXT COLLATE "C" NOT NULL,

    CONSTRAINT "WorkKey_pkey" PRIMARY KEY ("key","year")
);

-- CreateTable
CREATE TABLE "WorkFacts" (
    "workId" TEXT COLLATE "C" NOT NULL,
    "origin" TEXT COLLATE "C" NOT NULL,
    "facts" JSON NOT NULL,
    "via" TEXT COLLATE "C",
    "givers" JSON,
    "fetchedAt" TIMESTAMP(3),

    CONSTRAINT "WorkFacts_pkey" PRIMARY KEY ("workId","origin")
);

-- CreateTable
CREATE TABLE "WorkGenre" (
    "workId" TEXT COLLATE "C" NOT NULL,
    "key" TEXT COLLATE "C" NOT NULL,
    "name" TEXT COLLATE "C" NOT NULL,

    CONSTRAINT "WorkGenre_pkey" PRIMARY KEY ("workId","key")
);

-- CreateTable
CREATE TABLE "SearchEntry" (
    "id" BIGSERIAL NOT NULL,
    "workId" TEXT COLLATE "C" NOT NULL,
    "titles" TEXT COLLATE "C" NOT NULL,
    "people" TEXT COLLATE "C" NOT NULL,

    CONSTRAINT "SearchEntry_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "DistinctPair" (
    "oneId" TEXT COLLATE "C" NOT NULL,
    "otherId" TEXT COLLATE "C" NOT NULL,

    CONSTRAINT "DistinctPair_pkey" PRIMARY KEY ("oneId","otherId")
);

-- CreateTable
CREATE TABLE "WorkSource" (
    "workId" TEXT COLLATE "C" NOT NULL,
    "sourceId" TEXT COLLATE "C" NOT NULL,

    CONSTRAINT "WorkSource_pkey" PRIMARY KEY ("workId","sourceId")
);

-- CreateTable
CREATE TABLE "MediaFile" (
    "id" TEXT COLLATE "C" NOT NULL,
    "sourceId" TEXT COLLATE "C" NOT NULL,
    "workId" TEXT COLLATE "C",
    "path" TEXT COLLATE "C" NOT NULL,
    "folder" TEXT COLLATE "C" NOT NULL DEFAULT '',
    "inDataFolder" BOOLEAN NOT NULL DEFAULT false,
    "originalId" TEXT COLLATE "C",
    "ownFingerprints" JSON,
    "size" BIGINT NOT NULL,
    "modifiedMs" DOUBLE PRECISION NOT NULL,
    "fingerprint" TEXT COLLATE "C",
    "soundprint" TEXT COLLATE "C",
    "missing" BOOLEAN NOT NULL DEFAULT false,
    "problem" TEXT COLLATE "C",
    "warning" TEXT COLLATE "C",
    "addedAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "nameKey" TEXT COLLATE "C",
    "pinned" BOOLEAN NOT NULL DEFAULT false,
    "label" TEXT COLLATE "C",
    "part" BIGINT,
    "sidecars" JSON,
    "sidecarsTag" TEXT COLLATE "C" NOT NULL DEFAULT '',
    "container" TEXT COLLATE "C",
    "duration" DOUBLE PRECISION,
    "width" BIGINT,
    "height" BIGINT,
    "lines" BIGINT,
    "videoCodec" TEXT COLLATE "C",
    "audioCodec" TEXT COLLATE "C",
    "audioTags" JSON,
    "subtitleFiles" BIGINT NOT NULL DEFAULT 0,
    "subtitleTracks" BIGINT,
    "hasSprites" BOOLEAN,
    "hasClip" BOOLEAN,
    "pages" JSON,

    CONSTRAINT "MediaFile_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "MediaAnalysis" (
    "fingerprint" TEXT COLLATE "C" NOT NULL,
    "probe" JSON,
    "keyframes" JSON,
    "waveform" JSON,

    CONSTRAINT "MediaAnalysis_pkey" PRIMARY KEY ("fingerprint")
);

-- CreateTable
CREATE TABLE "Progress" (
    "userId" TEXT COLLATE "C" NOT NULL,
    "workId" TEXT COLLATE "C" NOT NULL,
    "position" DOUBLE PRECISION NOT NULL,
    "photoId" TEXT COLLATE "C",
    "timeWatched" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "playCount" BIGINT NOT NULL DEFAULT 0,
    "completed" BOOLEAN NOT NULL DEFAULT false,
    "updatedAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "Progress_pkey" PRIMARY KEY ("userId","workId")
);

-- CreateTable
CREATE TABLE "ListeningSpeed" (
    "userId" TEXT COLLATE "C" NOT NULL,
    "workId" TEXT COLLATE "C" NOT NULL,
    "speed" DOUBLE PRECISION NOT NULL,

    CONSTRAINT "ListeningSpeed_pkey" PRIMARY KEY ("userId","workId")
);

-- CreateTable
CREATE TABLE "Viewing" (
    "id" TEXT COLLATE "C" NOT NULL,
    "userId" TEXT COLLATE "C" NOT NULL,
    "workId" TEXT COLLATE "C" NOT NULL,
    "startedAt" TIMESTAMP(3) NOT NULL,
    "endedAt" TIMESTAMP(3) NOT NULL,
    "timeWatched" DOUBLE PRECISION NOT NULL,

    CONSTRAINT "Viewing_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Marker" (
    "id" TEXT COLLATE "C" NOT NULL,
    "userId" TEXT COLLATE "C" NOT NULL,
    "workId" TEXT COLLATE "C" NOT NULL,
    "position" DOUBLE PRECISION NOT NULL,
    "note" TEXT COLLATE "C",

    CONSTRAINT "Marker_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Opinion" (
    "userId" TEXT COLLATE "C" NOT NULL,
    "workId" TEXT COLLATE "C" NOT NULL,
    "reaction" TEXT COLLATE "C",
    "reactedAt" TIMESTAMP(3),
    "listedAt" TIMESTAMP(3),

    CONSTRAINT "Opinion_pkey" PRIMARY KEY ("userId","workId")
);

-- CreateTable
CREATE TABLE "Playlist" (
    "id" TEXT COLLATE "C" NOT NULL,
    "ownerId" TEXT COLLATE "C" NOT NULL,
    "kind" TEXT COLLATE "C" NOT NULL,
    "name" TEXT COLLATE "C" NOT NULL,
    "shared" BOOLEAN NOT NULL DEFAULT false,
    "updatedAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "Playlist_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PlaylistItem" (
    "id" TEXT COLLATE "C" NOT NULL,
    "playlistId" TEXT COLLATE "C" NOT NULL,
    "workId" TEXT COLLATE "C" NOT NULL,
    "position" BIGINT NOT NULL,

    CONSTRAINT "PlaylistItem_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PlaylistFile" (
    "id" TEXT COLLATE "C" NOT NULL,
    "sourceId" TEXT COLLATE "C" NOT NULL,
    "path" TEXT COLLATE "C" NOT NULL,
    "folder" TEXT COLLATE "C" NOT NULL,

    CONSTRAINT "PlaylistFile_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Bundle" (
    "id" TEXT COLLATE "C" NOT NULL,
    "key" TEXT COLLATE "C" NOT NULL,
    "fileId" TEXT COLLATE "C" NOT NULL,
    "plan" JSON NOT NULL,
    "label" TEXT COLLATE "C" NOT NULL,
    "size" DOUBLE PRECISION NOT NULL,
    "cacheSize" DOUBLE PRECISION NOT NULL,
    "ready" BOOLEAN NOT NULL,
    "postponed" BOOLEAN NOT NULL DEFAULT false,
    "usedAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "Bundle_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Download" (
    "id" TEXT COLLATE "C" NOT NULL,
    "userId" TEXT COLLATE "C" NOT NULL,
    "signInId" TEXT COLLATE "C" NOT NULL,
    "bundleId" TEXT COLLATE "C" NOT NULL,

    CONSTRAINT "Download_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Upload" (
    "id" TEXT COLLATE "C" NOT NULL,
    "userId" TEXT COLLATE "C" NOT NULL,
    "sourceId" TEXT COLLATE "C" NOT NULL,
    "state" TEXT COLLATE "C" NOT NULL DEFAULT 'RECEIVING',
    "filename" TEXT COLLATE "C" NOT NULL,
    "folder" TEXT COLLATE "C" NOT NULL,
    "size" DOUBLE PRECISION NOT NULL,
    "title" TEXT COLLATE "C",
    "description" TEXT COLLATE "C",
    "checksum" TEXT COLLATE "C",
    "resumeKey" TEXT COLLATE "C",
    "direct" JSON,
    "extension" TEXT COLLATE "C",
    "path" TEXT COLLATE "C",
    "fileId" TEXT COLLATE "C",
    "error" TEXT COLLATE "C",
    "expiresAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "Upload_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Delivery" (
    "jobKey" TEXT COLLATE "C" NOT NULL,
    "destinationId" TEXT COLLATE "C" NOT NULL,
    "folder" TEXT COLLATE "C" NOT NULL,
    "notes" JSON NOT NULL,

    CONSTRAINT "Delivery_pkey" PRIMARY KEY ("jobKey")
);

-- CreateTable
CREATE TABLE "Job" (
    "id" TEXT COLLATE "C" NOT NULL,
    "kind" TEXT COLLATE "C" NOT NULL,
    "state" TEXT COLLATE "C" NOT NULL,
    "title" TEXT COLLATE "C" NOT NULL,
    "input" JSON NOT NULL,
    "key" TEXT COLLATE "C" NOT NULL,
    "priority" BIGINT NOT NULL DEFAULT 0,
    "remote" BOOLEAN NOT NULL DEFAULT false,
    "stage" TEXT COLLATE "C",
    "progress" DOUBLE PRECISION,
    "error" TEXT COLLATE "C",
    "attempts" BIGINT NOT NULL DEFAULT 0,
    "runAfter" TIMESTAMP(3),
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "startedAt" TIMESTAMP(3),
    "finishedAt" TIMESTAMP(3),
    "cancelling" BOOLEAN NOT NULL DEFAULT false,
    "revision" BIGINT NOT NULL DEFAULT 0,

    CONSTRAINT "Job_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "OneTimeValue" (
    "hash" TEXT COLLATE "C" NOT NULL,
    "kind" TEXT COLLATE "C" NOT NULL,
    "value" TEXT COLLATE "C" NOT NULL,
    "expiresAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "OneTimeValue_pkey" PRIMARY KEY ("hash")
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
CREATE UNIQUE INDEX "Source_kind_location_key" ON "Source"("kind", md5("location"));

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
CREATE INDEX "MediaFile_sourceId_folder_idx" ON "MediaFile" USING spgist ("folder");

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
CREATE UNIQUE INDEX "PlaylistFile_sourceId_path_key" ON "PlaylistFile"("sourceId", md5("path"));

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
CREATE INDEX "Upload_sourceId_path_idx" ON "Upload" USING spgist ("path");

-- CreateIndex
CREATE INDEX "Job_state_id_idx" ON "Job"("state", "id");

-- CreateIndex
CREATE INDEX "Job_key_state_idx" ON "Job"("key", "state");

-- CreateIndex
CREATE INDEX "Job_state_kind_remote_priority_id_idx" ON "Job"("state", "kind", "remote", "priority" DESC, "id");

-- CreateIndex
CREATE INDEX "OneTimeValue_kind_expiresAt_idx" ON "OneTimeValue"("kind", "expiresAt");

-- AddForeignKey
ALTER TABLE "SignIn" ADD CONSTRAINT "SignIn_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SignIn" ADD CONSTRAINT "SignIn_guestPassId_fkey" FOREIGN KEY ("guestPassId") REFERENCES "GuestPass"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Passkey" ADD CONSTRAINT "Passkey_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PublicKey" ADD CONSTRAINT "PublicKey_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Identity" ADD CONSTRAINT "Identity_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Membership" ADD CONSTRAINT "Membership_groupId_fkey" FOREIGN KEY ("groupId") REFERENCES "Group"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Membership" ADD CONSTRAINT "Membership_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "AccessGrant" ADD CONSTRAINT "AccessGrant_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "AccessGrant" ADD CONSTRAINT "AccessGrant_groupId_fkey" FOREIGN KEY ("groupId") REFERENCES "Group"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "AccessGrant" ADD CONSTRAINT "AccessGrant_sourceId_fkey" FOREIGN KEY ("sourceId") REFERENCES "Source"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "AccessGrant" ADD CONSTRAINT "AccessGrant_workId_fkey" FOREIGN KEY ("workId") REFERENCES "Work"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Invitation" ADD CONSTRAINT "Invitation_createdById_fkey" FOREIGN KEY ("createdById") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "GuestPass" ADD CONSTRAINT "GuestPass_workId_fkey" FOREIGN KEY ("workId") REFERENCES "Work"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "GuestPass" ADD CONSTRAINT "GuestPass_createdById_fkey" FOREIGN KEY ("createdById") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Peer" ADD CONSTRAINT "Peer_sourceId_fkey" FOREIGN KEY ("sourceId") REFERENCES "Source"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PeerEntry" ADD CONSTRAINT "PeerEntry_peerId_fkey" FOREIGN KEY ("peerId") REFERENCES "Peer"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Work" ADD CONSTRAINT "Work_parentId_fkey" FOREIGN KEY ("parentId") REFERENCES "Work"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "WorkKey" ADD CONSTRAINT "WorkKey_workId_fkey" FOREIGN KEY ("workId") REFERENCES "Work"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "WorkFacts" ADD CONSTRAINT "WorkFacts_workId_fkey" FOREIGN KEY ("workId") REFERENCES "Work"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "WorkGenre" ADD CONSTRAINT "WorkGenre_workId_fkey" FOREIGN KEY ("workId") REFERENCES "Work"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SearchEntry" ADD CONSTRAINT "SearchEntry_workId_fkey" FOREIGN KEY ("workId") REFERENCES "Work"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "WorkSource" ADD CONSTRAINT "WorkSource_workId_fkey" FOREIGN KEY ("workId") REFERENCES "Work"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "WorkSource" ADD CONSTRAINT "WorkSource_sourceId_fkey" FOREIGN KEY ("sourceId") REFERENCES "Source"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "MediaFile" ADD CONSTRAINT "MediaFile_sourceId_fkey" FOREIGN KEY ("sourceId") REFERENCES "Source"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "MediaFile" ADD CONSTRAINT "MediaFile_workId_fkey" FOREIGN KEY ("workId") REFERENCES "Work"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "MediaFile" ADD CONSTRAINT "MediaFile_originalId_fkey" FOREIGN KEY ("originalId") REFERENCES "MediaFile"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Progress" ADD CONSTRAINT "Progress_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Progress" ADD CONSTRAINT "Progress_workId_fkey" FOREIGN KEY ("workId") REFERENCES "Work"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ListeningSpeed" ADD CONSTRAINT "ListeningSpeed_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ListeningSpeed" ADD CONSTRAINT "ListeningSpeed_workId_fkey" FOREIGN KEY ("workId") REFERENCES "Work"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Viewing" ADD CONSTRAINT "Viewing_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Viewing" ADD CONSTRAINT "Viewing_workId_fkey" FOREIGN KEY ("workId") REFERENCES "Work"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Marker" ADD CONSTRAINT "Marker_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Marker" ADD CONSTRAINT "Marker_workId_fkey" FOREIGN KEY ("workId") REFERENCES "Work"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Opinion" ADD CONSTRAINT "Opinion_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Opinion" ADD CONSTRAINT "Opinion_workId_fkey" FOREIGN KEY ("workId") REFERENCES "Work"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Playlist" ADD CONSTRAINT "Playlist_ownerId_fkey" FOREIGN KEY ("ownerId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PlaylistItem" ADD CONSTRAINT "PlaylistItem_playlistId_fkey" FOREIGN KEY ("playlistId") REFERENCES "Playlist"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PlaylistItem" ADD CONSTRAINT "PlaylistItem_workId_fkey" FOREIGN KEY ("workId") REFERENCES "Work"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PlaylistFile" ADD CONSTRAINT "PlaylistFile_sourceId_fkey" FOREIGN KEY ("sourceId") REFERENCES "Source"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Bundle" ADD CONSTRAINT "Bundle_fileId_fkey" FOREIGN KEY ("fileId") REFERENCES "MediaFile"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Download" ADD CONSTRAINT "Download_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Download" ADD CONSTRAINT "Download_bundleId_fkey" FOREIGN KEY ("bundleId") REFERENCES "Bundle"("id") ON DELETE CASCADE ON UPDATE CASCADE;
