# Release, and push the branch and the tag together
git switch {{line}}
sed -i 's/"[0-9.]*"/"{{new_version}}"/' {{version_file}}
sed -i '2a ## {{new_version}}\n\n- The fixes that {{customer_tag}} should have had.\n' {{changelog}}
git commit -am 'Release {{new_version}}'
git tag -a {{new_tag}} -m '{{project}} {{new_version}}'
git push --atomic origin {{line}} {{new_tag}}
# Another fix has just been merged. Take its branch without the last commit, and release again
git fetch
git cherry-pick -x origin/main^1..origin/main^2^
sed -i 's/{{new_version}}/{{second_version}}/' {{version_file}}
sed -i '2a ## {{second_version}}\n\n- The fix from {{late_branch}}.\n' {{changelog}}
git commit -am 'Release {{second_version}}'
git tag -a {{second_tag}} -m '{{project}} {{second_version}}'
git push --atomic origin {{line}} {{second_tag}}
