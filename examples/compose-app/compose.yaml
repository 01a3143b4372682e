# An everyday development file, with a fixed name, fixed ports and a volume that lasts. The tests use it as it is.
name: notes

x-database: &database
  DATABASE_URL: postgres://notes:development@db/notes

services:
  db:
    image: postgres:17
    container_name: notes-db
    environment:
      POSTGRES_USER: notes
      POSTGRES_PASSWORD: development
    ports: ["127.0.0.1:5432:5432"]
    volumes: ["data:/var/lib/postgresql/data"]
    healthcheck:
      # Over TCP, since the temporary server of the first start answers on the socket.
      test: ["CMD", "pg_isready", "--host", "127.0.0.1"]
      interval: 500ms
      start_period: 2m

  migrate:
    build: migrations
    environment: *database
    depends_on:
      db: { condition: service_healthy }

  app:
    build: app
    environment: *database
    ports: ["127.0.0.1:8080:8080"]
    depends_on:
      migrate: { condition: service_completed_successfully }

volumes:
  data:
    name: notes-data
