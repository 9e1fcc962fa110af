package fixtures;

import java.sql.*;

public class Drivers {
  interface DriverRows extends ResultSet {
    void detach();
  }

  public ResultSet detached(Connection connection) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      ResultSet rows = statement.executeQuery("select 1");
      ((DriverRows) rows).detach();
      return rows; // finding: BorrowEscape as hint
    }
  }

  protected ResultSet query(PreparedStatement statement) throws SQLException {
    ResultSet rows = statement.executeQuery();
    ((DriverRows) rows).detach();
    return rows;
  }

  public ResultSet detachedByHelper(Connection connection) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement("select 1")) {
      return query(statement); // finding: BorrowEscape as hint
    }
  }

  public ResultSet moved(Connection connection) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      ResultSet rows = statement.executeQuery("select 1");
      rows.next();
      return rows; // finding: BorrowEscape
    }
  }

  public void commit(Connection connection) throws SQLException {
    send(connection, "commit");
  }

  private ResultSet send(Connection connection, String command) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(command);
      return statement.getResultSet(); // finding: BorrowEscape as hint
    }
  }

  static class Server {
    private final java.net.ServerSocket socket;

    Server(java.net.ServerSocket socket) { this.socket = socket; }

    void serve() throws java.io.IOException { socket.accept().close(); }
  }

  private Server server;

  public void run() throws java.io.IOException {
    try (java.net.ServerSocket socket = new java.net.ServerSocket(0)) {
      server = new Server(socket); // finding: BorrowEscape as hint
      server.serve();
    }
  }
}
