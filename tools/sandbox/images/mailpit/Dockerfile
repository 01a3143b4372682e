ARG PARENT
FROM $PARENT
COPY --from=conda / /opt/conda
RUN ln -s /opt/conda/bin/mailpit /mailpit
EXPOSE 1025 1110 8025
HEALTHCHECK --interval=15s --start-period=10s --start-interval=1s CMD ["/mailpit", "readyz"]
ENTRYPOINT ["/mailpit"]
