# An image with Trellis in it, and no assignment. For Autolab, begin FROM your autograding image.
FROM debian:12
COPY setup.sh /tmp/bundle/
COPY trellis /tmp/bundle/trellis
RUN bash /tmp/bundle/setup.sh && rm -rf /tmp/bundle
