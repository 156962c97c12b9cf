# misses: rest-kept
# scores: 0%
# The copy still runs the other service's tests.
sed 's#services/search/\*\*#services/{{service}}/**#; s/^name: search/name: {{service}}/' .github/workflows/search.yml \
  >.github/workflows/{{service}}.yml
git commit -am 'Filter the workflow as search does'
git push
