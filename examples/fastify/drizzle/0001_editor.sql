INSERT INTO "authors" ("name") VALUES ('Editor');
