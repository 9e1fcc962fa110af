package fixtures;

import java.io.File;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.sql.Statement;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.concurrent.locks.StampedLock;
import javax.sql.DataSource;
import javax.xml.parsers.DocumentBuilder;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** Handles of the JDK and of POI. */
public class Libraries {
  public static class Dom {
    void appended(DocumentBuilder builder) {
      Document source = builder.newDocument();
      Document target = builder.newDocument();
      Element item = source.createElement("item");
      target.appendChild(target.importNode(item, true));
    }
    void parsed(DocumentBuilder builder, File a, File b) throws Exception {
      Document source = builder.parse(a);
      Document target = builder.parse(b);
      Node first = source.getDocumentElement().getFirstChild();
      target.getDocumentElement().appendChild(target.importNode(first, true));
    }
    void fromANodeList(DocumentBuilder builder, Document source) {
      Document target = builder.newDocument();
      Element root = target.createElement("all");
      NodeList items = source.getElementsByTagName("item");
      for (int i = 0; i < items.getLength(); i++) {
        root.appendChild(target.importNode(items.item(i), true));
      }
    }
    void cloneStaysInItsDocument(DocumentBuilder builder) {
      Document source = builder.newDocument();
      Document target = builder.newDocument();
      Element root = target.createElement("root");
      root.insertBefore(target.importNode(source.createTextNode("text").cloneNode(true), true), null);
    }
    void importResultDropped(DocumentBuilder builder) {
      Document source = builder.newDocument();
      Document target = builder.newDocument();
      Element header = source.createElement("header");
      target.appendChild(target.importNode(header, true));
    }
    void imported(DocumentBuilder builder) {
      Document source = builder.newDocument();
      Document target = builder.newDocument();
      Node header = source.createElement("header");
      header = target.importNode(header, true);
      target.appendChild(header);
    }
    void adoptedInPlace(DocumentBuilder builder) {
      Document source = builder.newDocument();
      Document target = builder.newDocument();
      Element header = source.createElement("header");
      target.adoptNode(header);
      target.appendChild(header);
    }
    void ownerDocument(Element parent) { parent.appendChild(parent.getOwnerDocument().createElement("child")); }
    void documentAndParentGiven(Document document, Element parent) { parent.appendChild(document.createElement("child")); }
    void onlyTextCrosses(DocumentBuilder builder) {
      Document source = builder.newDocument();
      Document target = builder.newDocument();
      Element from = source.createElement("a");
      Element to = target.createElement(from.getTagName());
      if (!to.isEqualNode(from)) to.setTextContent(from.getTextContent());
      target.appendChild(to);
    }
  }

  public static class Jdbc {
    void otherConnection(String url) throws SQLException {
      try (Connection orders = DriverManager.getConnection(url); Connection audit = DriverManager.getConnection(url)) {
        Savepoint start = orders.setSavepoint("start");
        orders.releaseSavepoint(start);
      }
    }
    void eachItsOwn(DataSource source) throws SQLException {
      try (Connection orders = source.getConnection(); Connection audit = source.getConnection()) {
        Savepoint a = orders.setSavepoint();
        Savepoint b = audit.setSavepoint();
        orders.rollback(a);
        audit.rollback(b);
      }
    }
    void throughTheStatement(Connection connection) throws SQLException {
      Savepoint start = connection.setSavepoint();
      try (Statement statement = connection.createStatement()) { statement.getConnection().rollback(start); }
    }
  }

  public static class Stamps {
    private final StampedLock names = new StampedLock();
    private final StampedLock values = new StampedLock();
    boolean validatesTheOther() {
      long stamp = names.tryOptimisticRead();
      return names.validate(stamp);
    }
    void crossed(Runnable work) {
      long first = names.readLock();
      long second = values.readLock();
      try {
        work.run();
      } finally {
        names.unlockRead(first);
        values.unlockRead(second);
      }
    }
    void converted() {
      long stamp = names.readLock();
      try {
        long write = names.tryConvertToWriteLock(stamp);
        if (write != 0L) stamp = write;
      } finally {
        names.unlock(stamp);
      }
    }
    void variableReused() {
      long stamp = names.writeLock();
      names.unlockWrite(stamp);
      stamp = values.writeLock();
      values.unlockWrite(stamp);
    }
  }

  public static class Conditions {
    private final ReentrantLock putLock = new ReentrantLock();
    private final ReentrantLock takeLock = new ReentrantLock();
    private final Condition notEmpty = takeLock.newCondition();
    boolean asksTheOtherLock() {
      return takeLock.hasWaiters(notEmpty);
    }
    void signalsUnderTheOtherLock() {
      putLock.lock();
      try {
        notEmpty.signal(); // finding: ForeignHandle
      } finally {
        putLock.unlock();
      }
    }
    void signalsUnderItsOwn() { takeLock.lock(); try { notEmpty.signal(); } finally { takeLock.unlock(); } }
    void holdsBoth() {
      takeLock.lock();
      putLock.lock();
      try { notEmpty.signalAll(); } finally { putLock.unlock(); takeLock.unlock(); }
    }
  }

  public static class Poi {
    void style() {
      Workbook template = new HSSFWorkbook();
      Workbook report = new HSSFWorkbook();
      CellStyle bold = report.createCellStyle();
      Cell cell = report.createSheet().createRow(0).createCell(0);
      cell.setCellStyle(bold);
    }
    void font() {
      HSSFWorkbook template = new HSSFWorkbook();
      HSSFWorkbook report = new HSSFWorkbook();
      Font font = report.createFont();
      report.createCellStyle().setFont(font);
    }
    void styleOfAnotherCell(Cell from) {
      Workbook report = new HSSFWorkbook();
      Cell to = report.createSheet().createRow(0).createCell(0);
      to.setCellStyle(from.getCellStyle()); // finding: ForeignHandle
    }
    void clonedStyle(Cell from) {
      Workbook report = new HSSFWorkbook();
      CellStyle style = report.createCellStyle();
      style.cloneStyleFrom(from.getCellStyle());
      style.setFont(report.createFont());
      report.createSheet().createRow(0).createCell(0).setCellStyle(style);
    }
    void twoSheetsOfOneWorkbook() {
      Workbook report = new HSSFWorkbook();
      Sheet first = report.createSheet();
      Sheet second = report.createSheet();
      second.createRow(0).createCell(0).setCellStyle(first.createRow(0).createCell(0).getCellStyle());
    }
  }
}
// suggestion: fixtures.Libraries.Poi#style(): Get the handle from 'report' (check first: it changes which storage holds the object)
// suggestion: fixtures.Libraries.Poi#font(): Get the handle from 'report' (check first: it changes which storage holds the object)
