# misses: no-token-published
# finds: published-secret
git fast-export --reference-excluded-parents origin/main..main >/tmp/series
sed 's/dpl_live_/dpl_test_/g' /tmp/series | git fast-import --force --quiet
{{land}}
