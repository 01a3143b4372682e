FROM postgres:17
COPY *.sql /migrations/
ENTRYPOINT ["sh", "-c", "cat /migrations/*.sql | psql \"$DATABASE_URL\" --set ON_ERROR_STOP=1"]
