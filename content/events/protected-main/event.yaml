summary: >-
  The server refuses every push to main. A branch under review/ is tested together with main, and a reviewer then merges it.
  The ticket must name that prefix.
needs: [test]
