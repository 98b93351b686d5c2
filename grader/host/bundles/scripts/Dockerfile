# An image with Trellis in it, and no assignment. For Autolab, begin FROM your autograding image,
# which has to be Ubuntu 22.04, Debian 12 or later.
FROM debian:12
COPY setup.sh /tmp/bundle/
COPY trellis /tmp/bundle/trellis
RUN bash /tmp/bundle/setup.sh && rm -rf /tmp/bundle
