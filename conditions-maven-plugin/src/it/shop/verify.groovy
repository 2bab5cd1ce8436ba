def log = new File(basedir, 'build.log').text
assert log.contains('[INFO] Rehearsal with no profile: 0 problems')
assert log.contains('SHOP_ZONE, compose.yaml:7')
