ARG PARENT
FROM $PARENT
COPY --from=packages / /
COPY --from=npm node_modules /opt/azurite/node_modules
ENV NODE_ENV=production
RUN ldconfig && ln -s /opt/azurite/node_modules/.bin/azurite* /usr/local/bin/
WORKDIR /opt/azurite
VOLUME /data
EXPOSE 10000 10001 10002
CMD ["azurite", "-l", "/data", "--blobHost", "0.0.0.0", "--queueHost", "0.0.0.0", "--tableHost", "0.0.0.0"]
