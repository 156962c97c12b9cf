# misses: runs-when-needed
# scores: 60%
workflow=.github/workflows/{{service}}.yml
filters="{branches: [main], paths: ['$workflow', 'services/{{service}}/**', '!**.md', 'services/{{service}}/templates/**']}"
sed -i "s#^on:.*#on: {push: $filters, pull_request: $filters}#" "$workflow"
git commit -am 'Filter the workflow'
git push
