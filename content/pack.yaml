format: 1
title: Gitproof
practice: true
