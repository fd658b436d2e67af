-- Written by test/formats/make.ts. Its keys and passwords guard nothing.

INSERT INTO "AccessGrant" ("id", "level", "userId", "groupId", "sourceId", "workId") VALUES
  ('a0hp98qmvig9kf2b6b7', 'VIEW', NULL, 'g0hp98qmtljwk9lw00n', 's0hp98qlhm13s7pvpzw', NULL);

INSERT INTO "AuditEntry" ("id", "at", "action", "email", "role", "address", "details", "failure") VALUES
  ('z0hp98qjj2fmaesu4r9', '2026-12-20T12:55:07.721+00:00', 'signIn', 'admin@example.com', 'ADMIN', '127.0.0.1', '{"email":"admin@example.com","password":"[hidden]"}', NULL),
  ('z0hp98qkg5kplnupdyz', '2026-12-20T12:55:09.261+00:00', 'signInWithOidc', 'single-sign-on@example.com', 'MEMBER', '127.0.0.1', '{}', NULL),
  ('z0hp98qllka7xzad6m2', '2026-12-20T12:55:11.189+00:00', 'addSource', 'admin@example.com', 'ADMIN', '127.0.0.1', '{"location":"/nonexistent/media","name":"Media","writable":true}', NULL),
  ('z0hp98qmjfpuvr67doz', '2026-12-20T12:55:12.769+00:00', 'updateWork', 'admin@example.com', 'ADMIN', '127.0.0.1', '{"genres":["Drama"],"id":"w0hp98qm3dvw5d7gzvk","overview":"It''s\ntwo lines.","title":"Fog, “restored” 🎞"}', NULL),
  ('z0hp98qmnkfycv7zff4', '2026-12-20T12:55:12.957+00:00', 'uploadArtwork', 'admin@example.com', 'ADMIN', '127.0.0.1', '{"workId":"w0hp98qm3dvw5d7gzvk","kind":"poster"}', NULL),
  ('z0hp98qmpssso4m0ot2', '2026-12-20T12:55:13.061+00:00', 'dismissDuplicates', 'admin@example.com', 'ADMIN', '127.0.0.1', '{"workIds":["w0hp98qm3dvw5d7gzvk","w0hp98qm3h9suenph1u"]}', NULL),
  ('z0hp98qmsrg6pfe2jz8', '2026-12-20T12:55:13.199+00:00', 'createUser', 'admin@example.com', 'ADMIN', '127.0.0.1', '{"email":"viewer@example.com","password":"[hidden]"}', NULL),
  ('z0hp98qmu489f6wtfjc', '2026-12-20T12:55:13.263+00:00', 'createGroup', 'admin@example.com', 'ADMIN', '127.0.0.1', '{"name":"Family","userIds":["u0hp98qmsinn0rq2bvd"]}', NULL),
  ('z0hp98qmvrrb9td0778', '2026-12-20T12:55:13.344+00:00', 'grantAccess', 'admin@example.com', 'ADMIN', '127.0.0.1', '{"groupId":"g0hp98qmtljwk9lw00n","level":"VIEW","sourceId":"s0hp98qlhm13s7pvpzw"}', NULL),
  ('z0hp98qmxgm01tn6i48', '2026-12-20T12:55:13.418+00:00', 'createInvitation', 'admin@example.com', 'ADMIN', '127.0.0.1', '{"note":"For a friend"}', NULL),
  ('z0hp98qn09ow4d6cruo', '2026-12-20T12:55:13.550+00:00', 'createGuestPass', 'admin@example.com', 'ADMIN', '127.0.0.1', '{"workId":"w0hp98qm3dvw5d7gzvk"}', NULL),
  ('z0hp98qn29j9ri5c5fq', '2026-12-20T12:55:13.642+00:00', 'addPublicKey', 'admin@example.com', 'ADMIN', '127.0.0.1', '{"key":"[hidden]","name":"Laptop"}', NULL),
  ('z0hp98qn7epl58lt2v8', '2026-12-20T12:55:13.883+00:00', 'addPasskey', 'admin@example.com', 'ADMIN', '127.0.0.1', '{"credential":"[hidden]","name":"Phone"}', NULL),
  ('z0hp98qn9awkn9gzgv4', '2026-12-20T12:55:13.971+00:00', 'signIn', 'viewer@example.com', 'MEMBER', '127.0.0.1', '{"email":"viewer@example.com","password":"[hidden]"}', NULL),
  ('z0hp98qntc4zfpmnhg1', '2026-12-20T12:55:14.911+00:00', 'convertFile', 'admin@example.com', 'ADMIN', '127.0.0.1', '{"fileId":"f0hp98qm35o9j2b29us"}', NULL),
  ('z0hp98qnusx52ta4moc', '2026-12-20T12:55:14.974+00:00', 'createApiKey', 'viewer@example.com', 'MEMBER', '127.0.0.1', '{"name":"Script","scopes":["READ"]}', NULL),
  ('z0hp98qpo4lhr8avq4k', '2026-12-20T12:55:18.022+00:00', 'createPeerInvite', 'admin@example.com', 'ADMIN', '127.0.0.1', '{"sourceIds":["s0hp98qlhm13s7pvpzw"]}', NULL),
  ('z0hp98qprr9yrmd7jzx', '2026-12-20T12:55:18.192+00:00', 'peerLink', NULL, NULL, '127.0.0.1', '{"server":"Server at 127.0.0.1","peerId":"r0hp98qpnccld7s2jo2"}', NULL),
  ('z0hp98qq129e55tmwwg', '2026-12-20T12:55:18.625+00:00', 'peerSync', NULL, NULL, '127.0.0.1', '{"server":"Server at 127.0.0.1","peerId":"r0hp98qpnccld7s2jo2"}', NULL),
  ('z0hp98qqjgbqb3hbo0t', '2026-12-20T12:55:19.509+00:00', 'addSource', 'admin@example.com', 'ADMIN', '127.0.0.1', '{"kind":"WEB","location":"http://archive.invalid/","name":"Archive","web":{"token":"[hidden]"}}', NULL),
  ('z0hp98qt18mrt6cuig9', '2026-12-20T12:55:23.674+00:00', 'importFile', 'admin@example.com', 'ADMIN', '127.0.0.1', '{"destinationId":"s0hp98qlhm13s7pvpzw","fileId":"f0hp98qqof6vg0gg3cp"}', NULL);

INSERT INTO "Bundle" ("id", "key", "fileId", "plan", "label", "size", "cacheSize", "ready", "postponed", "usedAt") VALUES
  ('b0hp98qnonmn8q0s6xh', 'b42c6da6c786bceb6bd51cafd42366686a17de525fd7d4c8acc9a2fa10527a5a', 'f0hp98qm35o9j2b29us', '[{"fileId":"f0hp98qm35o9j2b29us","stamp":"1ftv-mxvsh6xy","audioIndex":1,"conversion":{"rung":{"longSide":640,"shortSide":360,"maxBitRate":800000},"shrinks":false}}]', '36p', 75696.0, 75696.0, 1, 0, '2026-12-20T12:55:15.766+00:00');

INSERT INTO "Delivery" ("jobKey", "destinationId", "folder", "notes") VALUES
  ('IMPORT:f0hp98qqof6vg0gg3cp to s0hp98qlhm13s7pvpzw', 's0hp98qlhm13s7pvpzw', '/nonexistent/media/.velour-3871659ff213c59c', '{}');

INSERT INTO "DistinctPair" ("oneId", "otherId") VALUES
  ('w0hp98qm3dvw5d7gzvk', 'w0hp98qm3h9suenph1u');

INSERT INTO "Download" ("id", "userId", "signInId", "bundleId") VALUES
  ('d0hp98qnoui1l2vealb', 'u0hp98qmsinn0rq2bvd', 'i0hp98qn95tyo1c76gy', 'b0hp98qnonmn8q0s6xh');

INSERT INTO "Group" ("id", "name") VALUES
  ('g0hp98qmtljwk9lw00n', 'Family');

INSERT INTO "GuestPass" ("id", "tokenHash", "workId", "createdById", "passwordHash", "views", "maxViews", "expiresAt") VALUES
  ('q0hp98qmzkijyctaxu7', '3vYNkWWDzssMRHj0JxpvTo4opTkvnfNph-gmQmXx6_I', 'w0hp98qm3dvw5d7gzvk', 'u0hp98qifrl6wd7087x', NULL, 0, NULL, '2026-12-22T12:55:13.524+00:00');

INSERT INTO "Identity" ("issuer", "subject", "userId", "emailVerified", "wasAdmin") VALUES
  ('https://provider.invalid', 'guest', 'u0hp98qkelrwel9qggx', 1, 0);

INSERT INTO "Invitation" ("id", "tokenHash", "createdById", "note", "offer", "expiresAt") VALUES
  ('n0hp98qmx0yok27q1wc', 'uYVgrn9u_LnjdwqDj60QRQEQTNWBJfVGjO-OzSR4PxM', 'u0hp98qifrl6wd7087x', 'For a friend', '{"role":"MEMBER","mayInvite":false,"mayUpload":false,"maxAge":null,"allowUnrated":false,"groupIds":[]}', '2026-12-27T12:55:13.397+00:00');

INSERT INTO "Job" ("id", "kind", "state", "title", "input", "key", "priority", "remote", "stage", "progress", "error", "attempts", "runAfter", "createdAt", "startedAt", "finishedAt", "cancelling", "revision") VALUES
  ('j0hp98qlibvs9vzsbvo', 'SCAN', 'COMPLETED', 'Scan Media', '{"sourceId":"s0hp98qlhm13s7pvpzw","paths":null}', 'SCAN:s0hp98qlhm13s7pvpzw', 0, 0, NULL, 1.0, NULL, 1, NULL, '2026-12-20T12:55:11.048+00:00', '2026-12-20T12:55:11.066+00:00', '2026-12-20T12:55:12.337+00:00', 0, 0),
  ('j0hp98qm9u21hh3rtzl', 'THUMBNAILS', 'COMPLETED', 'Make thumbnails for Media', '{"sourceId":"s0hp98qlhm13s7pvpzw"}', 'THUMBNAILS:s0hp98qlhm13s7pvpzw', -1, 0, NULL, 1.0, NULL, 1, NULL, '2026-12-20T12:55:12.318+00:00', '2026-12-20T12:55:12.329+00:00', '2026-12-20T12:55:16.925+00:00', 0, 0),
  ('j0hp98qnpo8sqz6shl7', 'DOWNLOAD', 'COMPLETED', 'Prepare Fog, “restored” 🎞 for download in 36p', '{"bundleId":"b0hp98qnonmn8q0s6xh"}', 'DOWNLOAD:b0hp98qnonmn8q0s6xh', 0, 0, NULL, 1.0, NULL, 1, NULL, '2026-12-20T12:55:14.741+00:00', '2026-12-20T12:55:14.749+00:00', '2026-12-20T12:55:15.806+00:00', 0, 0),
  ('j0hp98qnsgw0oi6tjml', 'TRANSCODE', 'COMPLETED', 'Convert Fog, “restored” 🎞 for the web', '{"fileId":"f0hp98qm35o9j2b29us","watermark":null}', 'TRANSCODE:f0hp98qm35o9j2b29us', 0, 0, NULL, 1.0, NULL, 1, NULL, '2026-12-20T12:55:14.867+00:00', '2026-12-20T12:55:14.877+00:00', '2026-12-20T12:55:15.721+00:00', 0, 0),
  ('j0hp98qp06qgelqxweg', 'INSPECT', 'COMPLETED', 'Inspect Media', '{"sourceId":"s0hp98qlhm13s7pvpzw"}', 'INSPECT:s0hp98qlhm13s7pvpzw', 0, 0, NULL, 1.0, NULL, 1, NULL, '2026-12-20T12:55:16.906+00:00', '2026-12-20T12:55:16.912+00:00', '2026-12-20T12:55:17.351+00:00', 0, 0),
  ('j0hp98qqh8b755qzcyl', 'SCAN', 'COMPLETED', 'Scan Archive', '{"sourceId":"s0hp98qqg7n3uooz19t","remote":true,"paths":null}', 'SCAN:s0hp98qqg7n3uooz19t', 0, 1, NULL, 1.0, NULL, 1, NULL, '2026-12-20T12:55:19.380+00:00', '2026-12-20T12:55:19.392+00:00', '2026-12-20T12:55:19.828+00:00', 0, 0),
  ('j0hp98qqqg9ys151l2y', 'THUMBNAILS', 'COMPLETED', 'Make thumbnails for Archive', '{"sourceId":"s0hp98qqg7n3uooz19t","remote":true}', 'THUMBNAILS:s0hp98qqg7n3uooz19t', -1, 1, NULL, 1.0, NULL, 1, NULL, '2026-12-20T12:55:19.810+00:00', '2026-12-20T12:55:19.820+00:00', '2026-12-20T12:55:23.560+00:00', 0, 0),
  ('j0hp98qsyj6yukgh57o', 'INSPECT', 'COMPLETED', 'Inspect Archive', '{"sourceId":"s0hp98qqg7n3uooz19t","remote":true}', 'INSPECT:s0hp98qqg7n3uooz19t', 0, 1, NULL, 1.0, NULL, 1, NULL, '2026-12-20T12:55:23.547+00:00', '2026-12-20T12:55:23.555+00:00', '2026-12-20T12:55:23.568+00:00', 0, 0),
  ('j0hp98qt0x9pr6d16xa', 'IMPORT', 'QUEUED', 'Import Rain to Media', '{"fileIds":["f0hp98qqof6vg0gg3cp"],"destinationId":"s0hp98qlhm13s7pvpzw","remote":true}', 'IMPORT:f0hp98qqof6vg0gg3cp to s0hp98qlhm13s7pvpzw', 0, 1, NULL, NULL, NULL, 0, NULL, '2026-12-20T12:55:23.659+00:00', NULL, NULL, 0, 0);

INSERT INTO "ListeningSpeed" ("userId", "workId", "speed") VALUES
  ('u0hp98qmsinn0rq2bvd', 'w0hp98qm3fwclx6m186', 1.5);

INSERT INTO "Marker" ("id", "userId", "workId", "position", "note") VALUES
  ('m0hp98qnehgvsuweloe', 'u0hp98qmsinn0rq2bvd', 'w0hp98qm3dvw5d7gzvk', 3.0, 'The horn');

INSERT INTO "MediaAnalysis" ("fingerprint", "probe", "keyframes", "waveform") VALUES
  ('0f3c56a1ef5e6cef3ca6dfa566b2cbfd', '{"container":"matroska","duration":20.021,"startTime":0,"bitRate":26840,"video":{"index":0,"codec":"h264","profile":"High","bitRate":null,"startTime":0.021,"endTime":20.021,"tag":null,"level":10,"pixelFormat":"yuv420p","bitDepth":8,"width":64,"height":36,"displayWidth":64,"displayHeight":36,"rotation":0,"frameRate":24,"variableFrameRate":false,"interlaced":false,"hdr":null},"audio":[{"index":1,"codec":"aac","profile":"LC","bitRate":null,"startTime":0,"endTime":20.021,"language":null,"title":null,"default":false,"channels":1,"channelLayout":"mono","sampleRate":48000}],"subtitles":[],"attachments":[],"chapters":[],"tags":{"encoder":"Lavf59.27.100"}}', NULL, NULL),
  ('b47e543122254b0558f2f2db2726b370', '{"container":"mp4","duration":20,"startTime":0,"bitRate":29211,"video":{"index":0,"codec":"h264","profile":"High","bitRate":5721,"startTime":0,"endTime":20,"tag":"avc1","level":10,"pixelFormat":"yuv420p","bitDepth":8,"width":64,"height":36,"displayWidth":64,"displayHeight":36,"rotation":0,"frameRate":24,"variableFrameRate":false,"interlaced":false,"hdr":null},"audio":[{"index":1,"codec":"aac","profile":"LC","bitRate":17373,"startTime":0,"endTime":20,"language":null,"title":null,"default":true,"channels":1,"channelLayout":"mono","sampleRate":48000}],"subtitles":[],"attachments":[],"chapters":[],"tags":{"major_brand":"isom","minor_version":"512","compatible_brands":"isomiso2avc1mp41","encoder":"Lavf59.27.100"}}', NULL, NULL),
  ('00af165e69018348983dc2526f4e33ef', '{"container":"mp4","duration":20.032,"startTime":0,"bitRate":30230,"video":{"index":0,"codec":"h264","profile":"High","bitRate":5721,"startTime":0.021,"endTime":20.02,"tag":"avc1","level":10,"pixelFormat":"yuv420p","bitDepth":8,"width":64,"height":36,"displayWidth":64,"displayHeight":36,"rotation":0,"frameRate":24.00082502836035,"variableFrameRate":false,"interlaced":false,"hdr":null},"audio":[{"index":1,"codec":"aac","profile":"LC","bitRate":17364,"startTime":0,"endTime":20.0315,"language":null,"title":null,"default":true,"channels":1,"channelLayout":"mono","sampleRate":48000}],"subtitles":[],"attachments":[],"chapters":[],"tags":{"major_brand":"isom","minor_version":"512","compatible_brands":"isomiso2avc1mp41","encoder":"Lavf59.27.100"}}', NULL, NULL),
  ('177239e135c0db143e7860c66eb0073c', '{"container":"mp4","duration":20,"startTime":0,"bitRate":1287502,"video":{"index":0,"codec":"h264","profile":"High","bitRate":5721,"startTime":0,"endTime":20,"tag":"avc1","level":10,"pixelFormat":"yuv420p","bitDepth":8,"width":64,"height":36,"displayWidth":64,"displayHeight":36,"rotation":0,"frameRate":24,"variableFrameRate":false,"interlaced":false,"hdr":null},"audio":[{"index":1,"codec":"aac","profile":"LC","bitRate":17373,"startTime":0,"endTime":20,"language":null,"title":null,"default":true,"channels":1,"channelLayout":"mono","sampleRate":48000}],"subtitles":[],"attachments":[],"chapters":[],"tags":{"major_brand":"isom","minor_version":"512","compatible_brands":"isomiso2avc1mp41","encoder":"Lavf59.27.100"}}', NULL, NULL);

INSERT INTO "MediaFile" ("id", "sourceId", "workId", "path", "folder", "inDataFolder", "originalId", "ownFingerprints", "size", "modifiedMs", "fingerprint", "soundprint", "missing", "problem", "warning", "addedAt", "nameKey", "pinned", "label", "part", "sidecars", "sidecarsTag", "container", "duration", "width", "height", "lines", "videoCodec", "audioCodec", "audioTags", "subtitleFiles", "subtitleTracks", "hasSprites", "hasClip", "pages") VALUES
  ('f0hp98qm35o9j2b29us', 's0hp98qlhm13s7pvpzw', 'w0hp98qm3dvw5d7gzvk', 'Films/Fog (2001).mkv', 'Films', 0, NULL, NULL, 67171, 1797767710053.999, '0f3c56a1ef5e6cef3ca6dfa566b2cbfd', NULL, 0, NULL, NULL, '2026-12-20T12:55:11.146+00:00', 'movie:fog:2001', 0, NULL, NULL, '[]', '', 'matroska', 20.021, 64, 36, 36, 'h264', 'aac', NULL, 0, 0, NULL, NULL, NULL),
  ('f0hp98qm35q37ps6w96', 's0hp98qlhm13s7pvpzw', 'w0hp98qm3fwclx6m186', 'Audiobooks/The Pier/The Pier.mp3', 'Audiobooks/The Pier', 0, NULL, NULL, 8578, 1797767710934.0, '0cf3527d5c96400beb3105c06570c958', 'fee159cd4503015e1fd9ef3e1bc19ada', 0, NULL, NULL, '2026-12-20T12:55:11.146+00:00', 'book:thepier:fe2eb426f052:', 0, 'MP3 64', NULL, '[]', '', 'mp3', 1.0448979591836736, NULL, NULL, NULL, NULL, 'mp3', '{"quality":"MP3 64","chapters":[]}', 0, NULL, NULL, NULL, NULL),
  ('f0hp98qm35qi2qv5nzk', 's0hp98qlhm13s7pvpzw', 'w0hp98qm42cflmjj0p6', 'Music/Tides/01.mp3', 'Music/Tides', 0, NULL, NULL, 8641, 1797767710933.0, '02c9cef4cb952d56508a77d35f69753b', '28ff4e35449439f9bb06b8af710454b7', 0, NULL, NULL, '2026-12-20T12:55:11.146+00:00', 'artist:thegulls/album:tides/track:1:1:dawn', 0, 'MP3 64', NULL, '[]', '', 'mp3', 1.0448979591836736, NULL, NULL, NULL, NULL, 'mp3', '{"title":"Dawn","artist":"The Gulls","album":"Tides","track":1,"quality":"MP3 64","chapters":[]}', 0, NULL, NULL, NULL, NULL),
  ('f0hp98qm35qsownto12', 's0hp98qlhm13s7pvpzw', 'w0hp98qm3vqj1rsouko', 'Photos/Trip/beach.jpg', 'Photos/Trip', 0, NULL, NULL, 640, 1797767710946.0, '0e018a024dfe1b3197dd1d5d9b4818f7', NULL, 0, NULL, NULL, '2026-12-20T12:55:11.146+00:00', 'gallery:/nonexistent/media/Photos/Trip/photo:beach.jpg', 0, NULL, NULL, '[]', '', 'jpeg', NULL, 200, 300, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, NULL),
  ('f0hp98qm35r7ls2jdll', 's0hp98qlhm13s7pvpzw', 'w0hp98qm42ych04nste', 'Shows/Ferry/Ferry S01E01.mp4', 'Shows/Ferry', 0, NULL, NULL, 73028, 1797767710786.0, 'b47e543122254b0558f2f2db2726b370', NULL, 0, NULL, NULL, '2026-12-20T12:55:11.146+00:00', 'series:ferry/season:1/episode:1', 0, NULL, NULL, '[]', '', 'mp4', 20.0, 64, 36, 36, 'h264', 'aac', NULL, 0, 0, NULL, NULL, NULL),
  ('f0hp98qoa5pgrma00xg', 's0hp98qlhm13s7pvpzw', 'w0hp98qm3dvw5d7gzvk', 'f0hp98qm35o9j2b29us.mp4', '', 1, 'f0hp98qm35o9j2b29us', NULL, 75696, 1797771315525.5542, '00af165e69018348983dc2526f4e33ef', NULL, 0, NULL, NULL, '2026-12-20T12:55:15.694+00:00', NULL, 1, 'Web', NULL, NULL, '', 'mp4', 20.0315, 64, 36, 36, 'h264', 'aac', NULL, 0, 0, NULL, NULL, NULL),
  ('f0hp98qqof6vg0gg3cp', 's0hp98qqg7n3uooz19t', 'w0hp98qqol5uaw977um', 'Rain (2002).mp4', '', 0, NULL, NULL, 3218756, 1797767719000.0, '177239e135c0db143e7860c66eb0073c', NULL, 0, NULL, NULL, '2026-12-20T12:55:19.493+00:00', 'movie:rain:2002', 0, NULL, NULL, '[]', '', 'mp4', 20.0, 64, 36, 36, 'h264', 'aac', NULL, 0, NULL, NULL, NULL, NULL);

INSERT INTO "Membership" ("groupId", "userId") VALUES
  ('g0hp98qmtljwk9lw00n', 'u0hp98qmsinn0rq2bvd');

INSERT INTO "OneTimeValue" ("hash", "kind", "value", "expiresAt") VALUES
  ('CRaRuw2nHvxTEhrRH6-sZRzdmcpJc1Zqqj40eiPYbTw', 'sample', '{}', '2026-12-20T12:56:23.718+00:00');

INSERT INTO "Opinion" ("userId", "workId", "reaction", "reactedAt", "listedAt") VALUES
  ('u0hp98qmsinn0rq2bvd', 'w0hp98qm3dvw5d7gzvk', 'LIKE', '2026-12-20T12:55:14.258+00:00', NULL);

INSERT INTO "Passkey" ("id", "userId", "name", "origin", "credentialId", "publicKey", "counter", "createdAt", "lastUsedAt") VALUES
  ('k0hp98qn729e5tfxp79', 'u0hp98qifrl6wd7087x', 'Phone', 'http://localhost:27519', 'r-0R9ebYY7MvA6RSnepJKA', X'A40101032720062158204CBC9CD623C111B99D35077B6C7BC1F4EA39D59834D65929A53D59318E7BF0DD', 1, '2026-12-20T12:55:13.872+00:00', NULL);

INSERT INTO "Peer" ("id", "direction", "linkId", "name", "privateKey", "peerKey", "nextPrivateKey", "nextPeerKey", "keysChangedAt", "permissions", "requestsPerMinute", "encoders", "bytes", "lastContactAt", "sourceIds", "suspended", "inviteKey", "expiresAt", "sourceId", "location", "serverId", "cursor", "cursorBasis", "refusal") VALUES
  ('r0hp98qpnccld7s2jo2', 'SHARING', 'r0hp98qpnccld7s2jo2', 'Server at 127.0.0.1', 'v1.kHJQ6UdaNvJjw5YF.eY6hEqPaWPRT-78nc58LL7Ve2SPE-ZCICBYOorq6eWcN7LNWw818_POvkg.vzbzFQYH88vvtHLM6qfU0Q', 'SddT9l3mLBxGzjPTOU3r7VQDn3teAcTh7d6UgSnT9OY', NULL, NULL, '2026-12-20T12:55:18.180+00:00', 'BROWSE STREAM IMPORT', 3000, 2, 6308.0, '2026-12-20T12:55:18.635+00:00', '["s0hp98qlhm13s7pvpzw"]', 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);

INSERT INTO "PeerEntry" ("peerId", "fileId", "hash", "position") VALUES
  ('r0hp98qpnccld7s2jo2', 'f0hp98qm35o9j2b29us', 'mQb1Gc2fhnFIwEKF', 1797771318274000),
  ('r0hp98qpnccld7s2jo2', 'f0hp98qm35q37ps6w96', 'roHeRO-Bu7NNbe4T', 1797771318274001),
  ('r0hp98qpnccld7s2jo2', 'f0hp98qm35qi2qv5nzk', 'w6qKmwPPTKLhk-10', 1797771318274002),
  ('r0hp98qpnccld7s2jo2', 'f0hp98qm35qsownto12', 'Uy2E7WCalcbz0Lkb', 1797771318274003),
  ('r0hp98qpnccld7s2jo2', 'f0hp98qm35r7ls2jdll', 'RAanvj-abx6UFNHV', 1797771318274004);

INSERT INTO "Playlist" ("id", "ownerId", "kind", "name", "shared", "updatedAt") VALUES
  ('p0hp98qnhjexu52pgw1', 'u0hp98qmsinn0rq2bvd', 'PLAYLIST', 'Tonight', 0, '2026-12-20T12:55:14.389+00:00');

INSERT INTO "PlaylistFile" ("id", "sourceId", "path", "folder") VALUES
  ('x0hp98qm8v63y02shhd', 's0hp98qlhm13s7pvpzw', 'Music/Mornings.m3u', 'Music');

INSERT INTO "PlaylistItem" ("id", "playlistId", "workId", "position") VALUES
  ('e0hp98qni8cdstr4r3d', 'p0hp98qnhjexu52pgw1', 'w0hp98qm3dvw5d7gzvk', 1);

INSERT INTO "Progress" ("userId", "workId", "position", "photoId", "timeWatched", "playCount", "completed", "updatedAt") VALUES
  ('u0hp98qmsinn0rq2bvd', 'w0hp98qm3dvw5d7gzvk', 7.25, NULL, 7.25, 0, 0, '2026-12-20T12:55:14.134+00:00');

INSERT INTO "PublicKey" ("id", "userId", "name", "key", "serverAddress", "createdAt", "lastUsedAt") VALUES
  ('y0hp98qn1uscw20jn2k', 'u0hp98qifrl6wd7087x', 'Laptop', 'Aw-zsh-Tg4WuygnOMBH3NBV5VbeAB92yFmoSGANb5Ro', 'http://127.0.0.1:27519', '2026-12-20T12:55:13.633+00:00', NULL);

INSERT INTO "SearchEntry" ("id", "workId", "titles", "people") VALUES
  (1, 'w0hp98qm3dvw5d7gzvk', '  fog  restored  ', ''),
  (2, 'w0hp98qm3fwclx6m186', '  the  pier  ', ''),
  (3, 'w0hp98qm3gvm5cd3wnt', '  the  gulls  ', ''),
  (4, 'w0hp98qm3h4xp583elz', '  trip  ', ''),
  (5, 'w0hp98qm3h9suenph1u', '  ferry  ', ''),
  (6, 'w0hp98qm3v49yjvk5we', '  tides  ', '  the  gulls  '),
  (7, 'w0hp98qm3vqj1rsouko', '  beach  ', ''),
  (8, 'w0hp98qm3vwjpyxhhqf', '  season  1  ', ''),
  (9, 'w0hp98qm42cflmjj0p6', '  dawn  ', '  the  gulls  '),
  (10, 'w0hp98qm42ych04nste', '  episode  1  ', ''),
  (12, 'w0hp98qqol5uaw977um', '  rain  ', '');

INSERT INTO "Setting" ("key", "value") VALUES
  ('secret.streams', 'mM1gpQbwfGkq81SJY6qiin5ifyc2OrF_je48AxbVdJQ'),
  ('secret.server-id', 'dbpb9XZFZfh8_F52IMQLpOGpqiwu4FbjbORsTHYJKmI'),
  ('secret.sidecar-ids', 'vFhLIaE5M2tp1a4cBcWJoGChK8Kukgij1mAaU24l7Sg'),
  ('jobs.paused.NETWORK', 'true');

INSERT INTO "SignIn" ("id", "userId", "kind", "name", "tokenHash", "scopes", "guestPassId", "address", "boundAddress", "createdAt", "lastUsedAt", "expiresAt") VALUES
  ('i0hp98qji6jbdfv5aeo', 'u0hp98qifrl6wd7087x', 'DEVICE', 'node', 'hr0ngD2sxMRdLCyzBhxSMSC4jT0ipnMHcaZS64jmIjk', '', NULL, '127.0.0.1', NULL, '2026-12-20T12:55:07.691+00:00', '2026-12-20T12:55:07.691+00:00', '2027-12-20T12:55:07.645+00:00'),
  ('i0hp98qkfcls4fj7lqj', 'u0hp98qkelrwel9qggx', 'DEVICE', 'node', 'u2VzjFPpp2I1ZjCr8IqHQYNHZokYe2-PLUMjtCyZdj0', '', NULL, '127.0.0.1', NULL, '2026-12-20T12:55:09.215+00:00', '2026-12-20T12:55:09.215+00:00', '2027-12-20T12:55:09.206+00:00'),
  ('i0hp98qn95tyo1c76gy', 'u0hp98qmsinn0rq2bvd', 'DEVICE', 'node', 'OHHlb7_m_7vDErBVms5wSg2vicWqdaBlKCCPys6xz_M', '', NULL, '127.0.0.1', NULL, '2026-12-20T12:55:13.964+00:00', '2026-12-20T12:55:13.964+00:00', '2027-12-20T12:55:13.961+00:00'),
  ('i0hp98qnuj3cbwpdkxw', 'u0hp98qmsinn0rq2bvd', 'API_KEY', 'Script', 'qwc3ikwrBHDd2Um50xxkaB45e51TJub1j69tTAFSoes', 'READ', NULL, NULL, NULL, '2026-12-20T12:55:14.962+00:00', '2026-12-20T12:55:14.962+00:00', NULL);

INSERT INTO "Source" ("id", "name", "kind", "location", "settings", "secrets", "category", "priority", "enabled", "writable", "recursive", "private", "autoConvert", "convertBeside", "watermark", "makesPreviews", "online", "problem", "scannedAt", "mounts", "createdAt") VALUES
  ('s0hp98qlhm13s7pvpzw', 'Media', 'LOCAL', '/nonexistent/media', NULL, NULL, NULL, 0, 1, 1, 1, 0, 0, 0, NULL, 1, 1, NULL, '2026-12-20T12:55:12.298+00:00', NULL, '2026-12-20T12:55:11.020+00:00'),
  ('s0hp98qqg7n3uooz19t', 'Archive', 'WEB', 'http://archive.invalid', '{"auth":"BEARER"}', 'v1.m11eTHqQhnyBfzzB.pT45PgCDXGvpEuCUM6Ua5e1I7ybLMVd6yLc.NrKbFQHQxC71X57Pu-BlPA', NULL, 0, 0, 0, 1, 0, 0, 0, NULL, 0, 1, NULL, '2026-12-20T12:55:19.801+00:00', NULL, '2026-12-20T12:55:19.362+00:00');

INSERT INTO "Upload" ("id", "userId", "sourceId", "state", "filename", "folder", "size", "title", "description", "checksum", "resumeKey", "direct", "extension", "path", "fileId", "error", "expiresAt") VALUES
  ('l0hp98qq9zcmhdoopws', 'u0hp98qifrl6wd7087x', 's0hp98qlhm13s7pvpzw', 'RECEIVING', 'Holiday.mp4', '', 1000.0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2026-12-21T12:55:19.070+00:00');

INSERT INTO "User" ("id", "email", "role", "passwordHash", "disabled", "mayInvite", "mayUpload", "maxAge", "allowUnrated", "preferences", "createdAt") VALUES
  ('u0hp98qifrl6wd7087x', 'admin@example.com', 'ADMIN', '$argon2id$v=19$m=19456,t=2,p=1$okNAl6s+nUHcZHpNGKl+Gg$62eLaslTCIcXdGPpoTtDz1ND9vONBtCUcYh96phAPmo', 0, 0, 0, NULL, 0, NULL, '2026-12-20T12:55:05.895+00:00'),
  ('u0hp98qkelrwel9qggx', 'single-sign-on@example.com', 'MEMBER', NULL, 0, 0, 0, NULL, 0, NULL, '2026-12-20T12:55:09.183+00:00'),
  ('u0hp98qmsinn0rq2bvd', 'viewer@example.com', 'MEMBER', '$argon2id$v=19$m=19456,t=2,p=1$Nkg8NqPr5FTyCCLjRrArDA$6c8rMjUT2vEnOE5kIm3Lzv3qZD4sHsN7s+eU09j/8wQ', 0, 0, 0, NULL, 0, '{"maxHeight":null,"audioLanguage":null,"subtitleLanguage":"en","autoplay":true,"theme":"DARK"}', '2026-12-20T12:55:13.188+00:00');

INSERT INTO "Viewing" ("id", "userId", "workId", "startedAt", "endedAt", "timeWatched") VALUES
  ('v0hp98qnbrq5opiavir', 'u0hp98qmsinn0rq2bvd', 'w0hp98qm3dvw5d7gzvk', '2026-12-20T12:55:14.062+00:00', '2026-12-20T12:55:14.134+00:00', 7.25);

INSERT INTO "Work" ("id", "kind", "category", "parentId", "present", "addedAt", "title", "sortKey", "year", "byline", "number", "endNumber", "position", "datePosition", "duration", "sortYear", "rating", "minimumAge", "described", "poster", "posterThumbhash", "backdrop", "backdropThumbhash") VALUES
  ('w0hp98qm3dvw5d7gzvk', 'MOVIE', 'MOVIES', NULL, 1, '2026-12-20T12:55:12.026+00:00', 'Fog, “restored” 🎞', 'fog restored', 2001, NULL, NULL, NULL, 'c fog restored', '', 20.021, 2001, 0.0, NULL, 1, '{"from":"upload","name":"58fe67cf-e221-4aad-a920-0d3e95bfac91.png"}', '1fsDBQCJmIiHd3eHiHf3aICHAngo', NULL, NULL),
  ('w0hp98qm3fwclx6m186', 'AUDIOBOOK', 'AUDIOBOOKS', NULL, 1, '2026-12-20T12:55:12.026+00:00', 'The Pier', 'pier', NULL, NULL, NULL, NULL, 'c pier', '', 1.0448979591836736, 0, 0.0, NULL, 0, NULL, NULL, NULL, NULL),
  ('w0hp98qm3gvm5cd3wnt', 'ARTIST', 'MUSIC', NULL, 1, '2026-12-20T12:55:12.026+00:00', 'The Gulls', 'gulls', NULL, NULL, NULL, NULL, 'c gulls', '', NULL, 0, 0.0, NULL, 0, NULL, NULL, NULL, NULL),
  ('w0hp98qm3h4xp583elz', 'GALLERY', 'PHOTOS', NULL, 1, '2026-12-20T12:55:12.026+00:00', 'Trip', 'trip', NULL, NULL, NULL, NULL, 'c trip', '', NULL, 0, 0.0, NULL, 0, '{"from":"photo","version":"0e018a024dfe1b3197dd1d5d9b4818f7-w0hp98qm3vqj1rsouko"}', 'FQACBQDvzf/e/O/t7u7dzf//////', NULL, NULL),
  ('w0hp98qm3h9suenph1u', 'SERIES', 'SHOWS', NULL, 1, '2026-12-20T12:55:12.026+00:00', 'Ferry', 'ferry', NULL, NULL, NULL, NULL, 'c ferry', '', NULL, 0, 0.0, NULL, 0, NULL, 'TSgGNIaWl3l/d3h4d3Wfi/bMVw==', NULL, NULL),
  ('w0hp98qm3v49yjvk5we', 'ALBUM', 'MUSIC', 'w0hp98qm3gvm5cd3wnt', 1, '2026-12-20T12:55:12.039+00:00', 'Tides', 'tides', NULL, 'The Gulls', NULL, NULL, 'a010 tides', '', NULL, 0, 0.0, NULL, 0, NULL, NULL, NULL, NULL),
  ('w0hp98qm3vqj1rsouko', 'PHOTO', 'PHOTOS', 'w0hp98qm3h4xp583elz', 1, '2026-12-20T12:55:12.039+00:00', 'beach', 'beach', NULL, NULL, NULL, NULL, 'c beach', '~  beach', NULL, 0, 0.0, NULL, 0, '{"from":"photo","version":"0e018a024dfe1b3197dd1d5d9b4818f7"}', 'FQACBQDvzf/e/O/t7u7dzf//////', NULL, NULL),
  ('w0hp98qm3vwjpyxhhqf', 'SEASON', 'SHOWS', 'w0hp98qm3h9suenph1u', 1, '2026-12-20T12:55:12.039+00:00', 'Season 1', 'season 011', NULL, NULL, 1, NULL, 'a011 season 011', '', NULL, 0, 0.0, NULL, 0, NULL, 'TSgGNIaWl3l/d3h4d3Wfi/bMVw==', NULL, NULL),
  ('w0hp98qm42cflmjj0p6', 'TRACK', 'MUSIC', 'w0hp98qm3v49yjvk5we', 1, '2026-12-20T12:55:12.048+00:00', 'Dawn', 'dawn', NULL, 'The Gulls', 1, NULL, 'a011 011 dawn', '', 1.0448979591836736, 0, 0.0, NULL, 0, NULL, NULL, NULL, NULL),
  ('w0hp98qm42ych04nste', 'EPISODE', 'SHOWS', 'w0hp98qm3vwjpyxhhqf', 1, '2026-12-20T12:55:12.048+00:00', 'Episode 1', 'episode 011', NULL, NULL, 1, NULL, 'a011 episode 011', '', 20.0, 0, 0.0, NULL, 0, NULL, 'TSgGNIaWl3l/d3h4d3Wfi/bMVw==', NULL, NULL),
  ('w0hp98qqol5uaw977um', 'MOVIE', 'MOVIES', NULL, 1, '2026-12-20T12:55:19.723+00:00', 'Rain', 'rain', 2002, NULL, NULL, NULL, 'c rain', '', 20.0, 2002, 0.0, NULL, 0, NULL, 'TSgGNIaWl3l/d3h4d3Wfi/bMVw==', NULL, NULL);

INSERT INTO "WorkFacts" ("workId", "origin", "facts", "via", "givers", "fetchedAt") VALUES
  ('w0hp98qm3dvw5d7gzvk', 'NAME', '{"category":"MOVIES","title":"Fog","year":2001}', NULL, NULL, NULL),
  ('w0hp98qm3fwclx6m186', 'NAME', '{"category":"AUDIOBOOKS","title":"The Pier"}', NULL, NULL, NULL),
  ('w0hp98qm3fwclx6m186', 'LOCAL', '{"title":"The Pier","genres":[]}', 's0hp98qlhm13s7pvpzw:Audiobooks/The Pier', NULL, NULL),
  ('w0hp98qm3gvm5cd3wnt', 'NAME', '{"category":"MUSIC","title":"The Gulls"}', NULL, NULL, NULL),
  ('w0hp98qm3gvm5cd3wnt', 'LOCAL', '{"title":"The Gulls"}', 's0hp98qlhm13s7pvpzw:Music/Tides', NULL, NULL),
  ('w0hp98qm3h4xp583elz', 'NAME', '{"category":"PHOTOS","title":"Trip"}', NULL, NULL, NULL),
  ('w0hp98qm3h9suenph1u', 'NAME', '{"category":"SHOWS","title":"Ferry","year":null}', NULL, NULL, NULL),
  ('w0hp98qm3v49yjvk5we', 'NAME', '{"category":"MUSIC","title":"Tides"}', NULL, NULL, NULL),
  ('w0hp98qm3v49yjvk5we', 'LOCAL', '{"title":"Tides","genres":[],"credits":[{"name":"The Gulls","role":"ARTIST"}]}', 's0hp98qlhm13s7pvpzw:Music/Tides', NULL, NULL),
  ('w0hp98qm3vqj1rsouko', 'NAME', '{"category":"PHOTOS","title":"beach"}', NULL, NULL, NULL),
  ('w0hp98qm3vqj1rsouko', 'LOCAL', '{"photo":{"orientation":1,"width":200,"height":300,"format":"jpeg"},"poster":{"from":"photo","version":"0e018a024dfe1b3197dd1d5d9b4818f7"}}', 'header', NULL, NULL),
  ('w0hp98qm3vwjpyxhhqf', 'NAME', '{"category":"SHOWS","title":"Season 1","number":1}', NULL, NULL, NULL),
  ('w0hp98qm42cflmjj0p6', 'NAME', '{"category":"MUSIC","title":"Dawn"}', NULL, NULL, NULL),
  ('w0hp98qm42cflmjj0p6', 'LOCAL', '{"title":"Dawn","number":1,"credits":[{"name":"The Gulls","role":"ARTIST"}]}', 'f0hp98qm35qi2qv5nzk', NULL, NULL),
  ('w0hp98qm42ych04nste', 'NAME', '{"category":"SHOWS","title":"Episode 1","number":1,"endNumber":null}', NULL, NULL, NULL),
  ('w0hp98qm3dvw5d7gzvk', 'EDIT', '{"title":"Fog, “restored” 🎞","overview":"It''s\ntwo lines.","genres":["Drama"],"poster":{"from":"upload","name":"58fe67cf-e221-4aad-a920-0d3e95bfac91.png"}}', NULL, NULL, NULL),
  ('w0hp98qqol5uaw977um', 'NAME', '{"category":"MOVIES","title":"Rain","year":2002}', NULL, NULL, NULL);

INSERT INTO "WorkGenre" ("workId", "key", "name") VALUES
  ('w0hp98qm3dvw5d7gzvk', 'drama', 'Drama');

INSERT INTO "WorkKey" ("key", "year", "workId") VALUES
  ('movie:fog', 2001, 'w0hp98qm3dvw5d7gzvk'),
  ('book:thepier:fe2eb426f052:', 0, 'w0hp98qm3fwclx6m186'),
  ('artist:thegulls', 0, 'w0hp98qm3gvm5cd3wnt'),
  ('gallery:/nonexistent/media/Photos/Trip', 0, 'w0hp98qm3h4xp583elz'),
  ('series:ferry', 0, 'w0hp98qm3h9suenph1u'),
  ('w0hp98qm3gvm5cd3wnt/album:tides', 0, 'w0hp98qm3v49yjvk5we'),
  ('w0hp98qm3h4xp583elz/photo:beach.jpg', 0, 'w0hp98qm3vqj1rsouko'),
  ('w0hp98qm3h9suenph1u/season:1', 0, 'w0hp98qm3vwjpyxhhqf'),
  ('w0hp98qm3v49yjvk5we/track:1:1:dawn', 0, 'w0hp98qm42cflmjj0p6'),
  ('w0hp98qm3vwjpyxhhqf/episode:1', 0, 'w0hp98qm42ych04nste'),
  ('movie:rain', 2002, 'w0hp98qqol5uaw977um');

INSERT INTO "WorkSource" ("workId", "sourceId") VALUES
  ('w0hp98qm3dvw5d7gzvk', 's0hp98qlhm13s7pvpzw'),
  ('w0hp98qm3fwclx6m186', 's0hp98qlhm13s7pvpzw'),
  ('w0hp98qm3gvm5cd3wnt', 's0hp98qlhm13s7pvpzw'),
  ('w0hp98qm3h4xp583elz', 's0hp98qlhm13s7pvpzw'),
  ('w0hp98qm3h9suenph1u', 's0hp98qlhm13s7pvpzw'),
  ('w0hp98qm3v49yjvk5we', 's0hp98qlhm13s7pvpzw'),
  ('w0hp98qm3vqj1rsouko', 's0hp98qlhm13s7pvpzw'),
  ('w0hp98qm3vwjpyxhhqf', 's0hp98qlhm13s7pvpzw'),
  ('w0hp98qm42cflmjj0p6', 's0hp98qlhm13s7pvpzw'),
  ('w0hp98qm42ych04nste', 's0hp98qlhm13s7pvpzw'),
  ('w0hp98qqol5uaw977um', 's0hp98qqg7n3uooz19t');
