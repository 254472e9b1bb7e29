from kerfline.io.part21.index import Index


def test_a_long_run_of_points_is_indexed_like_any_other_instances():
    lines = [f"#{number}=CARTESIAN_POINT('',({number}.,-1.E-3,0.));" for number in range(1, 1500)]
    lines[700] = "#701=CARTESIAN_POINT('#9=;',(0.,0.,0.));"
    lines[1200] = "#1201=DIRECTION('',(0.,0.,1.));"
    text = "\r\n".join(lines)
    index = Index.scan(text)
    assert index.table[:, 0].tolist() == list(range(1, 1500))
    assert [text[start:end] for start, end in index.table[:, 1:3].tolist()] == lines
    assert index.table[:, 3].nonzero()[0].tolist() == [1200]
