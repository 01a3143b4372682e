# What a user of the UBI variant meets: bash as sh, and a container that does not start as root.
ARG PARENT
FROM $PARENT
RUN ln -sf bash /usr/bin/sh
USER mysql
