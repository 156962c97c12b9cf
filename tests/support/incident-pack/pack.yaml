format: 1
title: Small incidents for tests
practice: true
