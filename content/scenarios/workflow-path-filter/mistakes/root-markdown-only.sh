# misses: quiet-otherwise
# scores: 60%
# Unlike in .gitignore, *.md matches only at the root.
workflow=.github/workflows/{{service}}.yml
library=$(grep -o 'libs/[a-z-]*' services/{{service}}/package.json)
filters="{branches: [main], paths: ['$workflow', 'services/{{service}}/**', '$library/**', '!*.md']}"
sed -i "s#^on:.*#on: {push: $filters, pull_request: $filters}#" "$workflow"
git commit -am 'Filter the workflow'
git push
