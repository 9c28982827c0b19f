from solver.importing import learn


def test_every_error_in_a_history_is_remarked_on(tmp_path):
    path = tmp_path / "history.csv"
    path.write_text("procedure,surgeon,surgery\nBiopsy,#N/A,60\nBiopsy,#REF!,70\nBiopsy,Alfa,80\n")
    history = learn(path)
    assert history.cases == 2
    assert [(fault.row, "#REF!" in fault.message) for fault in history.reading.faults] == [
        (3, True)
    ]
    assert "Some cells show an error: #N/A in row 2, column surgeon." in history.reading.notes
