# misses: released-again
{{repair}}
git switch {{line}}
sed -i 's/"[0-9.]*"/"{{new_version}}"/' {{version_file}}
sed -i '2a ## {{new_version}}\n' {{changelog}}
git commit -am 'Release {{new_version}}'
git tag -a {{new_tag}} -m {{new_version}}
git push origin {{new_tag}} {{line}}
