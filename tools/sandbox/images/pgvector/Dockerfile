ARG PARENT
FROM $PARENT
COPY --from=packages / /
